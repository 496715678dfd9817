package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.clockface.heuristics.internal.engine.Aim;
import org.clockface.heuristics.internal.engine.Cooling;
import org.clockface.heuristics.internal.engine.Effort;
import org.clockface.heuristics.internal.engine.Member;
import org.clockface.heuristics.internal.engine.Moves;
import org.clockface.heuristics.internal.engine.Noise;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.encoding.Fitness;
import org.clockface.model.periodic.Timetable;

/**
 * Re-times trees, and shifts groups of blocks and the sides of minimum cuts. The genes are the times of the reduced
 * network, and a piece is a block.
 */
final class PeriodicMoves implements Moves<Timetable> {

    private static final Effort EFFORT = new Effort(new Cooling(0.7, 25, 0.2), new Cooling(0.04, 1, 0.05), 0, 48);

    /** In the network's temperature units. */
    private static final double FULL_HEAT = 3;

    private static final double KICK_HEAT = 50;

    /**
     * Where headways may be violated at a price, a heavy line can take a light one's place, and the light one then
     * moves away. This is that price at full heat, in temperature units. It rises as the heat falls.
     */
    private static final double SOFT_PENALTY = 1;

    /** An inherited group is turned to where its transfers fit, and the sweeps that follow make room for it. */
    private static final double INHERITING_PENALTY = 0.2;

    /** Soft moves begin after a feasible outcome, and pause after so many infeasible ones in a row. */
    private static final int SOFT_TRIES = 4;

    /** A price that is too low for an instance leads every soft job to the same wrong place, so some stay strict. */
    private static final int LOADS_PER_STRICT_JOB = 3;

    /** A small network is better served by many strict founders, which differ more from one another. */
    private static final int FEWEST_BLOCKS_TO_SOFTEN = 20;

    /** Heat loosens the seam between unlike parents, but costs alike ones their polish, so each child draws its own. */
    private static final double MOST_WARMTH_OF_A_CHILD = 7;

    private static final int MOST_DESCENDING_ROUNDS = 4;

    /** What all further rounds of a descent are hoped to gain, as a share of what the last one did. */
    private static final double HOPED_SHARE_OF_LAST_GAIN = 0.5;

    private static final double LARGEST_INHERITED_SHARE = 0.7;
    private static final int LARGEST_SMALL_GROUP = 10;

    /** Whole districts freeze at the wrong turn to one another, and only a large shift mends that. */
    private static final double LARGEST_SHIFTED_SHARE = 0.6;

    /** A large shift costs in proportion to the network. Past this size they get rarer, so a sweep stays linear. */
    private static final int MOST_BLOCKS_FOR_ALL_LARGE_SHIFTS = 400;

    private static final Cooling HOT_SAMPLE = new Cooling(0.3, 3, 0.05);
    private static final double LEARNED_SHARE_OF_HOT_SAMPLES = 0.25;

    /** Districts settle at a heat at which a founder's few sweeps would achieve nothing. */
    private static final double SOLE_HEAT = 4;

    private static final long SOLE_SWEEPS_PER_BLOCK = 200;

    /** A shift costs as much as several tree moves, and seldom helps a child, whose parents are well shifted. */
    private static final int CHILD_MOVES_PER_SHIFT = 200;

    private static final int DRAFT_MOVES_PER_SHIFT = 10;
    private static final int REPAIR_MOVES_PER_SHIFT = 3;
    private static final int REPAIR_SWEEPS = 200;
    private static final double REPAIR_FIRST_TEMPERATURE = 0.4 * Landscape.PENALTY;
    private static final double REPAIR_COOLING = 0.2;

    private final ReducedProblem reduced;
    private final UnaryOperator<Timetable> fromSolution;
    private final UnaryOperator<Timetable> toSolution;
    private final Assessor assessor;
    private final Neighbourhoods neighbourhoods;
    private final Blocks blocks;
    private final boolean maySoften;
    private final BooleanSupplier shouldStop;
    private final TreeMove treeMove;
    private final CombMove combMove;
    private final GroupMove groupMove;
    private final CutMove cutMove;
    private final Settling settling;
    private int[] times = new int[0];
    private int movesPerShift;

    /** What the heat of a sweep is multiplied by. */
    private double warmth;

    /** That of the worse parent. A descent that cannot hope to beat it is not worth finishing. */
    private Fitness rival = new Fitness(0, 0);

    private int softTriesLeft;
    private long loads;
    private boolean isSoft;

    /**
     * Makes the moves of one thread.
     *
     * @param fromSolution gives the times of the reduced problem's events in a solution
     * @param toSolution is the way back
     * @param maySoften whether they may pass through violations, and so leave a feasible timetable infeasible
     */
    PeriodicMoves(
            ReducedProblem reduced,
            UnaryOperator<Timetable> fromSolution,
            UnaryOperator<Timetable> toSolution,
            boolean maySoften,
            BooleanSupplier shouldStop) {
        this.reduced = reduced;
        this.fromSolution = fromSolution;
        this.toSolution = toSolution;
        this.shouldStop = shouldStop;
        assessor = new Assessor(reduced);
        neighbourhoods = reduced.neighbourhoods();
        blocks = neighbourhoods.blocks();
        this.maySoften = maySoften && blocks.count >= FEWEST_BLOCKS_TO_SOFTEN;
        treeMove = new TreeMove(neighbourhoods.landscape(), reduced.kernel(), neighbourhoods.largestTree(true));
        combMove = new CombMove(neighbourhoods.landscape(), reduced.kernel(), neighbourhoods.largestTree(false));
        groupMove = new GroupMove(neighbourhoods.landscape(), blocks);
        cutMove = new CutMove(neighbourhoods.landscape());
        settling = new Settling(neighbourhoods, treeMove, groupMove, shouldStop);
    }

    @Override
    public Effort effort() {
        return EFFORT;
    }

    @Override
    public Cooling soleAnnealing() {
        return new Cooling(SOLE_HEAT, SOLE_SWEEPS_PER_BLOCK * blocks.count, Cooling.LONGEST_SHARE);
    }

    /** Once the distribution has learned something, heat would only undo it. */
    @Override
    public Cooling sampleAnnealing(double learnedShare) {
        return learnedShare < LEARNED_SHARE_OF_HOT_SAMPLES ? HOT_SAMPLE : EFFORT.child();
    }

    @Override
    public int[] draft(RandomGenerator random) {
        return Arrays.stream(reduced.network().periods())
                .map(period -> random.nextInt(0, period))
                .toArray();
    }

    @Override
    public int[] genesOf(Timetable timetable) {
        return reduced.nodeTimesOf(fromSolution.apply(timetable));
    }

    @Override
    public Timetable solutionOf(int[] genes) {
        return toSolution.apply(reduced.timetableOf(genes));
    }

    @Override
    public void load(int[] genes, Aim aim) {
        times = genes.clone();
        rival = assessor.ofGenes(genes);
        warmth = 1;
        isSoft = maySoften && softTriesLeft > 0 && ++loads % LOADS_PER_STRICT_JOB != 0;
        movesPerShift = CHILD_MOVES_PER_SHIFT;
    }

    @Override
    public void sweep(double heat, RandomGenerator random) {
        if (heat == 0) {
            descend(random);
            return;
        }
        if (heat > EFFORT.child().firstHeat()) {
            movesPerShift = DRAFT_MOVES_PER_SHIFT;
        }
        double temperature = Math.max(Noise.FROZEN, warmth * heat * FULL_HEAT * neighbourhoods.temperatureUnit());
        sweepAt(leniency(temperature, SOFT_PENALTY / Math.sqrt(warmth * heat)), movesPerShift, random);
    }

    @Override
    public List<Member> findings() {
        Fitness fitness = assessor.ofTimes(times);
        softTriesLeft = fitness.feasible() ? SOFT_TRIES : Math.max(0, softTriesLeft - 1);
        ObjectiveVector values = ObjectiveVector.of(reduced.objectiveOf(fitness.objective()));
        return List.of(new Member(
                assessor.genesFor(times),
                fitness.violation(),
                values,
                reduced.distance().signature(times)));
    }

    /** Anneals so hot that only violations count, and that they too can be traded for one another. */
    @Override
    public boolean repair(RandomGenerator random) {
        isSoft = maySoften && softTriesLeft > 0;
        for (int sweep = 0;
                sweep < REPAIR_SWEEPS
                        && !shouldStop.getAsBoolean()
                        && !assessor.ofTimes(times).feasible();
                sweep++) {
            double share = StrictMath.pow(REPAIR_COOLING, sweep / (REPAIR_SWEEPS - 1.0));
            sweepAt(Leniency.strict(share * REPAIR_FIRST_TEMPERATURE), REPAIR_MOVES_PER_SHIFT, random);
        }
        return true;
    }

    @Override
    public int pieceCount() {
        return blocks.count;
    }

    @Override
    public int[] region(int size, RandomGenerator random) {
        groupMove.grow(size, random);
        return groupMove.members();
    }

    @Override
    public void copyPiece(int block, int[] donor, int[] genes) {
        for (int node : blocks.nodesOfBlock[block]) {
            genes[node] = donor[node];
        }
    }

    /** The father's group is turned to fit, since a timetable is the same under rotation. */
    @Override
    public void inherit(int[] father, RandomGenerator random) {
        int mostBlocks = Math.max(1, (int) (LARGEST_INHERITED_SHARE * blocks.count));
        groupMove.grow(1 + random.nextInt(mostBlocks), random);
        groupMove.copy(father, times);
        rival = Collections.max(List.of(rival, assessor.ofGenes(father)));
        warmth = StrictMath.pow(MOST_WARMTH_OF_A_CHILD, random.nextDouble());
        groupMove.shift(times, leniency(Noise.FROZEN, INHERITING_PENALTY), random);
    }

    @Override
    public void kick(RandomGenerator random) {
        kick(largestGroup(random), random);
    }

    void kick(int mostBlocks, RandomGenerator random) {
        groupMove.grow(1 + random.nextInt(mostBlocks), random);
        groupMove.shift(times, Leniency.strict(KICK_HEAT * neighbourhoods.temperatureUnit()), random);
    }

    /** Blocks are shifted whole, so a draft's blocks are first given times that fit together within them. */
    @Override
    public void settle(int[] pieces, int steps, RandomGenerator random) {
        if (pieces.length == blocks.count) {
            sweepAt(Leniency.strict(FULL_HEAT * neighbourhoods.temperatureUnit()), CHILD_MOVES_PER_SHIFT, random);
        }
        settling.settle(pieces, steps, times, random);
    }

    @Override
    public double distance(Member one, Member other) {
        return reduced.distance().between(one.signature(), other.signature());
    }

    @Override
    public boolean isUnbeatable(Member member) {
        return member.isFeasible() && member.values().last() == reduced.objectiveOf(0);
    }

    /** Cuts and tree moves each open the way for the other, so they take turns. The cuts' shifts get smaller. */
    private void descend(RandomGenerator random) {
        Fitness before = assessor.ofTimes(times);
        int shift = cutMove.anyShift(random);
        for (int round = 0; round < MOST_DESCENDING_ROUNDS && !shouldStop.getAsBoolean(); round++) {
            if (!cutMove.shift(Math.max(1, shift >> round), times) && round > 0) {
                return;
            }
            sweepAt(Leniency.NONE, movesPerShift, random);
            Fitness after = assessor.ofTimes(times);
            if (!after.feasible() || (before.feasible() && isHopeless(before.objective(), after.objective()))) {
                return;
            }
            before = after;
        }
    }

    private boolean isHopeless(long costBefore, long cost) {
        return rival.feasible() && cost - HOPED_SHARE_OF_LAST_GAIN * (costBefore - cost) > rival.objective();
    }

    private Leniency leniency(double temperature, double softPenalty) {
        return isSoft
                ? Leniency.soft(temperature, softPenalty * neighbourhoods.temperatureUnit())
                : Leniency.strict(temperature);
    }

    private int largestGroup(RandomGenerator random) {
        boolean isThinnedOut = blocks.count > MOST_BLOCKS_FOR_ALL_LARGE_SHIFTS
                && random.nextInt(blocks.count) >= MOST_BLOCKS_FOR_ALL_LARGE_SHIFTS;
        int largest = isThinnedOut || random.nextBoolean()
                ? LARGEST_SMALL_GROUP
                : (int) (LARGEST_SHIFTED_SHARE * blocks.count);
        return Math.max(1, Math.min(largest, blocks.count - 1));
    }

    private void sweepAt(Leniency leniency, int treesPerShift, RandomGenerator random) {
        List<List<Tree>> partitions = neighbourhoods.partitions();
        List<Tree> trees = partitions.get(random.nextInt(partitions.size()));
        int first = random.nextInt(trees.size());
        for (int done = 0; done < trees.size(); done++) {
            if (done % treesPerShift == 0) {
                if (shouldStop.getAsBoolean()) {
                    return;
                }
                groupMove.grow(1 + random.nextInt(largestGroup(random)), random);
                groupMove.shift(times, leniency, random);
            }
            Tree tree = trees.get((first + done) % trees.size());
            if (Comb.isShort(tree.longestPeriod())) {
                treeMove.retime(tree, times, leniency, random);
            } else {
                combMove.retime(tree, times, leniency, random);
            }
        }
    }
}
