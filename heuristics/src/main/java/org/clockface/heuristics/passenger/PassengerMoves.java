package org.clockface.heuristics.passenger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.clockface.heuristics.internal.engine.Aim;
import org.clockface.heuristics.internal.engine.Cooling;
import org.clockface.heuristics.internal.engine.Effort;
import org.clockface.heuristics.internal.engine.Member;
import org.clockface.heuristics.internal.engine.Moves;
import org.clockface.heuristics.periodic.Retimer;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.periodic.Arc;
import org.clockface.model.periodic.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * A sweep re-times by the periodic moves, with the loads as weights, and routes again. That alone never improves a
 * connection that nobody uses yet, so the loads are genes too, and every other operator changes them. The genes are the
 * time of each node, and then the bits of each leg's load.
 */
final class PassengerMoves implements Moves<Timetable> {

    private static final Effort EFFORT = new Effort(new Cooling(1, 10, 0.5), new Cooling(0.033, 1, 0.05), 0.2, 16);
    private static final Aim LEAST_SLACK = Aim.last(1);

    /** A load counts so many times more than the weight that keeps an empty train from dawdling. */
    private static final int LOAD_WEIGHT = 16;

    private static final int HOT_SWEEPS = 6;
    private static final int REHEATS_PER_ROUTING = 2;
    private static final int CHILDREN_PER_ROUTING = 3;
    private static final int MOST_ROUTINGS = 6;
    private static final double LEAST_GAIN_SHARE = 5e-4;
    private static final double TURNING_CHANCE = 0.5;

    /** A draft's passengers expect to wait for up to this share of each activity's span. */
    private static final double MOST_EXPECTED_SHARE = 0.3;

    private static final double DISTANCE_CAP_IN_PERIODS = 8.0 / 60;

    private final Layout layout;
    private final JointRouter router;
    private final BooleanSupplier shouldStop;
    private int[] times = new int[0];
    private float[] loads = new float[0];

    /** The periodic moves under the present loads, if they have been built. */
    private @Nullable Retimer periodic;

    private @Nullable Member best;
    private boolean hasConverged;

    PassengerMoves(Layout layout, BooleanSupplier shouldStop) {
        this.layout = layout;
        this.shouldStop = shouldStop;
        router = new JointRouter(layout.graph);
    }

    @Override
    public Effort effort() {
        return EFFORT;
    }

    /** A timetable that is only named for comparison is no start; one in the instance's own tables is. */
    @Override
    public boolean startsFromPresent() {
        return layout.passengers.network().present().isPresent();
    }

    @Override
    public int[] draft(RandomGenerator random) {
        int[] drafted = random.ints(layout.nodeCount, 0, layout.period).toArray();
        int[] lengths = layout.lengthsOfLegs(drafted);
        double share = MOST_EXPECTED_SHARE * random.nextDouble();
        for (int leg = 0; leg < lengths.length; leg++) {
            Arc arc = layout.arcOfLeg[leg];
            if (arc.from() != arc.to()) {
                lengths[leg] =
                        layout.leastLengthOfLeg[leg] + (int) (share * arc.maxSlack() * (0.5 + random.nextDouble()));
            }
        }
        return genesOf(drafted, router.route(lengths).loads());
    }

    @Override
    public int[] genesOf(Timetable timetable) {
        int[] own = timesOf(layout.anchoring.contracted(timetable));
        return genesOf(own, router.route(layout.lengthsOfLegs(own)).loads());
    }

    @Override
    public Timetable solutionOf(int[] genes) {
        return layout.anchoring.expanded(timetableIn(genes));
    }

    @Override
    public void load(int[] genes, Aim aim) {
        times = Arrays.copyOf(genes, layout.nodeCount);
        loads = loadsIn(genes);
        periodic = null;
        forgetFindings();
    }

    @Override
    public void sweep(double heat, RandomGenerator random) {
        if (heat > EFFORT.child().firstHeat()) {
            // A hot timetable's connections are mostly chance, so passengers do not follow them yet.
            retime(random, moves -> {
                for (int sweep = 0; sweep < HOT_SWEEPS; sweep++) {
                    moves.sweep(heat, random);
                }
            });
            forgetFindings();
        } else if (heat > 0 || !hasConverged) {
            alternate(heat > 0 ? REHEATS_PER_ROUTING : 0, random);
        }
    }

    @Override
    public List<Member> findings() {
        return List.of(best == null ? routed() : best);
    }

    @Override
    public boolean repair(RandomGenerator random) {
        retime(random, moves -> moves.repair(random));
        forgetFindings();
        return true;
    }

    @Override
    public int pieceCount() {
        return layout.pieceCount;
    }

    /** It grows along the changes that passengers make. */
    @Override
    public int[] region(int size, RandomGenerator random) {
        BitSet region = new BitSet();
        List<Integer> candidates = new ArrayList<>();
        // The anchor is the first piece. If nothing is kept, it is alone in it, and moving it changes nothing.
        int firstPiece = layout.outerActivitiesOfPiece[0].length == 0 && layout.pieceCount > 1 ? 1 : 0;
        int piece = random.nextInt(firstPiece, layout.pieceCount);
        region.set(piece);
        while (region.cardinality() < size) {
            IntStream.of(layout.pieces.neighbours(piece, this::loadOfActivity)).forEach(candidates::add);
            candidates.removeIf(region::get);
            if (candidates.isEmpty()) {
                break;
            }
            piece = candidates.get(random.nextInt(candidates.size()));
            region.set(piece);
        }
        return region.stream().toArray();
    }

    @Override
    public void copyPiece(int piece, int[] donor, int[] genes) {
        for (int node : layout.nodesOfPiece[piece]) {
            genes[node] = donor[node];
        }
        for (int leg : layout.legsLeavingPiece[piece]) {
            genes[layout.nodeCount + leg] = donor[layout.nodeCount + leg];
        }
    }

    /** The child is timed for the passengers of both parents. */
    @Override
    public void inherit(int[] father, RandomGenerator random) {
        averageLoadsWith(loadsIn(father));
        times = timesOf(retimer(random).child(Timetable.of(times), timetableIn(father), CHILDREN_PER_ROUTING, random));
        forgetFindings();
    }

    /** Either some lines are turned and their passengers adapt, or passengers move and the lines are left to adapt. */
    @Override
    public void kick(RandomGenerator random) {
        if (random.nextDouble() < TURNING_CHANCE) {
            times = timesOf(retimer(random).kicked(Timetable.of(times), random));
            reroute();
        } else {
            int size = (int) StrictMath.pow(layout.pieceCount + 1, random.nextDouble());
            hopeForShorterWaits(region(size, random), random);
        }
        forgetFindings();
    }

    @Override
    public void settle(int[] pieces, int steps, RandomGenerator random) {
        if (pieces.length < layout.pieceCount || layout.violations(times) == 0) {
            hopeForShorterWaits(pieces, random);
        }
        BitSet region = new BitSet();
        Arrays.stream(pieces).forEach(region::set);
        IntPredicate isInRegion = node -> region.get(layout.pieces.lineOf(node));
        times = timesOf(retimer(random).settled(Timetable.of(times), isInRegion, steps, random));
        forgetFindings();
    }

    /** By how much their passengers would have to wait otherwise, or go otherwise. */
    @Override
    public double distance(Member one, Member other) {
        int cap = (int) Math.ceil(DISTANCE_CAP_IN_PERIODS * layout.period);
        double distance = 0;
        for (int leg = 0; leg < layout.arcOfLeg.length; leg++) {
            distance += (loadIn(one.genes(), leg) + loadIn(other.genes(), leg))
                    * Math.min(cap, Math.abs(one.signature()[leg] - other.signature()[leg]));
        }
        return distance;
    }

    /** Re-times and re-routes while that gains enough. Without reheats it is a descent. */
    private void alternate(int reheats, RandomGenerator random) {
        hasConverged = false;
        for (int round = 0; round < MOST_ROUTINGS && !hasConverged; round++) {
            Member before = best;
            times = timesOf(retimer(random).improved(Timetable.of(times), reheats, random));
            Member after = reroute();
            hasConverged = shouldStop.getAsBoolean() || (before != null && !gainsEnough(before, after));
        }
    }

    private static boolean gainsEnough(Member before, Member after) {
        return after.violation() == before.violation()
                ? after.values().last()
                        < (1 - LEAST_GAIN_SHARE) * before.values().last()
                : after.violation() < before.violation();
    }

    /** Routes as if the waits at some pieces were shorter than they are, each by a share of its own. */
    private void hopeForShorterWaits(int[] pieces, RandomGenerator random) {
        int[] lengths = layout.lengthsOfLegs(times);
        double mostShare = random.nextDouble();
        for (int piece : pieces) {
            for (int activity : layout.outerActivitiesOfPiece[piece]) {
                int leg = layout.legOfActivity[activity];
                if (leg != Layout.NO_LEG) {
                    int wait = lengths[leg] - layout.leastLengthOfLeg[leg];
                    lengths[leg] -= (int) Math.round(wait * mostShare * random.nextDouble());
                }
            }
        }
        loads = router.route(lengths).loads();
        periodic = null;
    }

    private void retime(RandomGenerator random, Consumer<Moves<Timetable>> change) {
        Moves<Timetable> moves = retimer(random).moves();
        moves.load(moves.genesOf(Timetable.of(times)), LEAST_SLACK);
        if (moves.pieceCount() > 0) {
            change.accept(moves);
        }
        times = timesOf(moves.solutionOf(moves.findings().get(0).genes()));
    }

    private Retimer retimer(RandomGenerator random) {
        if (periodic == null) {
            periodic = new Retimer(layout.period, layout.nodeCount, weightedArcs(), shouldStop, random);
        }
        return periodic;
    }

    private List<Arc> weightedArcs() {
        List<Arc> arcs = new ArrayList<>();
        for (int activity = 0; activity < layout.arcs.size(); activity++) {
            Arc arc = layout.arcs.get(activity);
            boolean mayDawdle = layout.legOfActivity[activity] != Layout.NO_LEG && layout.isNarrow(arc);
            long weight = Math.round(LOAD_WEIGHT * loadOfActivity(activity)) + (mayDawdle ? 1 : 0);
            Arc weighted = new Arc(arc.from(), arc.to(), arc.offset(), arc.maxSlack(), weight);
            if (arc.from() != arc.to() && weighted.matters(layout.period)) {
                arcs.add(weighted);
            }
        }
        return arcs;
    }

    /** Lets the passengers take their best routes in the present timetable, and returns the outcome. */
    private Member reroute() {
        Member outcome = routed();
        float[] before = loads;
        loads = loadsIn(outcome.genes());
        periodic = Arrays.equals(loads, before) ? periodic : null;
        if (best == null || Member.BEST_FIRST.compare(outcome, best) <= 0) {
            best = outcome;
        }
        return outcome;
    }

    private Member routed() {
        int[] lengths = layout.lengthsOfLegs(times);
        JointRouter.Routing routing = router.route(lengths);
        return new Member(
                genesOf(times, routing.loads()),
                layout.violations(times),
                ObjectiveVector.of(routing.total()),
                lengths);
    }

    private void averageLoadsWith(float[] others) {
        for (int leg = 0; leg < loads.length; leg++) {
            loads[leg] = (loads[leg] + others[leg]) / 2;
        }
        periodic = null;
    }

    private void forgetFindings() {
        best = null;
        hasConverged = false;
    }

    private double loadOfActivity(int activity) {
        int leg = layout.legOfActivity[activity];
        return leg == Layout.NO_LEG ? 0 : loads[leg];
    }

    private float loadIn(int[] genes, int leg) {
        return Float.intBitsToFloat(genes[layout.nodeCount + leg]);
    }

    private float[] loadsIn(int[] genes) {
        float[] own = new float[layout.arcOfLeg.length];
        for (int leg = 0; leg < own.length; leg++) {
            own[leg] = loadIn(genes, leg);
        }
        return own;
    }

    private Timetable timetableIn(int[] genes) {
        return Timetable.of(Arrays.copyOf(genes, layout.nodeCount));
    }

    private static int[] genesOf(int[] times, float[] loads) {
        int[] genes = Arrays.copyOf(times, times.length + loads.length);
        for (int leg = 0; leg < loads.length; leg++) {
            genes[times.length + leg] = Float.floatToIntBits(loads[leg]);
        }
        return genes;
    }

    private static int[] timesOf(Timetable timetable) {
        return IntStream.range(0, timetable.size()).map(timetable::time).toArray();
    }
}
