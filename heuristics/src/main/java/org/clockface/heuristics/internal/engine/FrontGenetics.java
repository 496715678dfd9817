package org.clockface.heuristics.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.clockface.model.ObjectiveVector;

/**
 * The genetic algorithm for several objectives. It first breeds for the {@link FrontEnd} that spends nothing and, on a
 * curve of investment, for the other one too. After that each child has an aim of its own, and parents from the
 * archive. Between children, the {@link PriceLadder} offers what they gain to all other points.
 */
final class FrontGenetics implements Strategy {

    private static final double FOUNDER_CHANCE = 0.2;
    private static final double LAST_FOUNDING_PROGRESS = 0.5;
    private static final double LARGEST_FOUNDER_SHARE = 0.15;
    private static final double NEIGHBOURING_MOTHER_CHANCE = 0.25;
    private static final double ADAPTING_CHANCE = 0.1;
    private static final double FILLING_PROGRESS = 0.88;
    private static final FrontEnd.Schedule ONE_END = new FrontEnd.Schedule(0.06, 0.65);
    private static final FrontEnd.Schedule BOTH_ENDS = new FrontEnd.Schedule(0.12, 0.75);
    private static final double BRIDGING_CHANCE = 0.6;

    /** As a share of the curve's length, how far the parents of a bridge may lie to either side of its place. */
    private static final double BRIDGE_REACH = 0.25;

    /** Much of a good solution is good at any price, so the ends lend each other fathers. */
    private static final double GUEST_CHANCE = 0.3;

    private final Engine<?> engine;
    private final boolean recombines;
    private final List<FrontEnd> ends;
    private final PriceLadder ladder;
    private long jobsForEnds;

    FrontGenetics(Engine<?> engine, boolean recombines) {
        this.engine = engine;
        this.recombines = recombines;
        int objectiveCount = engine.search().problem().objectives().size();
        Aim thrift = Aim.within(ObjectiveVector.of(new long[objectiveCount]));
        ends = engine.repricing().isEmpty()
                ? List.of(new FrontEnd(engine, thrift, ONE_END))
                : List.of(
                        new FrontEnd(engine, thrift, BOTH_ENDS),
                        new FrontEnd(engine, Aim.last(objectiveCount), BOTH_ENDS));
        ladder = new PriceLadder(engine, recombines);
    }

    @Override
    public Job next(int lane, RandomGenerator random) {
        List<FrontEnd> open = ends.stream().filter(FrontEnd::wantsJobs).toList();
        if (open.isEmpty()) {
            return ladder.next(lane, random).orElseGet(() -> nextOnFront(random));
        }
        FrontEnd end = open.get((int) (jobsForEnds++ % open.size()));
        Optional<Member> guest = ends.stream()
                .filter(other -> other != end && random.nextDouble() < GUEST_CHANCE)
                .findFirst()
                .flatMap(other -> other.anyMember(random));
        return end.next(this::breed, guest, random);
    }

    private Job nextOnFront(RandomGenerator random) {
        boolean isCurve = ends.size() > 1 && engine.elite().front().size() > 1;
        if (isCurve && recombines && random.nextDouble() < BRIDGING_CHANCE) {
            return new Job(bridge(random));
        }
        if (engine.progress() > FILLING_PROGRESS && !engine.elite().front().isEmpty()) {
            return new Job(neighbourOnFront(random));
        }
        Aim aim = engine.elite().aim(random);
        if (needsFounder(engine, random)) {
            return new Job(Operators.founder(aim, founding(engine)));
        }
        List<Member> parents = engine.elite().bestFor(aim, Integer.MAX_VALUE);
        Member best = parents.get(0);
        // A neighbour may pass the aim's limits, and yet be the better start once it has given something up.
        Member mother = random.nextDouble() < NEIGHBOURING_MOTHER_CHANCE
                ? engine.elite().near(best, random)
                : best;
        // A child changes in one place, so a front would widen slowly if no solution met a new aim as a whole.
        if (random.nextDouble() < ADAPTING_CHANCE) {
            return new Job(Operators.adapted(mother, aim, engine.effort().child()));
        }
        return new Job(breed(mother, parents.get(random.nextInt(parents.size())), aim, random));
    }

    /**
     * A child of the points on either side of a random investment, so that wide gaps get the most children. At the
     * price at which the two are equally good, whatever one gains from the other, or from an end, lies below their
     * chord.
     */
    private Work bridge(RandomGenerator random) {
        List<Member> points = engine.elite().front();
        long least = points.get(0).values().get(0);
        long length = points.get(points.size() - 1).values().get(0) - least;
        double place = least + length * random.nextDouble();
        double reach = BRIDGE_REACH * length * random.nextDouble();
        int lower = points.size() - 2;
        while (lower > 0 && points.get(lower).values().get(0) > place - reach) {
            lower--;
        }
        int upper = lower + 1;
        while (upper < points.size() - 1 && points.get(upper).values().get(0) < place + reach) {
            upper++;
        }
        boolean goesUp = random.nextBoolean();
        Member mother = points.get(goesUp ? lower : upper);
        Member across = points.get(goesUp ? upper : lower);
        Member father = random.nextBoolean()
                ? across
                : ends.get(random.nextInt(ends.size())).anyMember(random).orElse(across);
        return Operators.child(mother, father, Aim.alongChord(points.get(lower), points.get(upper), 1));
    }

    /** A much better solution at one point wipes out the others, so the last of the budget goes to small steps. */
    private Work neighbourOnFront(RandomGenerator random) {
        List<Member> points = engine.elite().front();
        Member point = points.get(Math.max(random.nextInt(points.size()), random.nextInt(points.size())));
        return (bench, own) -> {
            bench.moves().load(point.genes(), Aim.last(point.values().size()));
            bench.moves().kick(own);
            return bench.anneal(new Cooling(0, 1, 1), own);
        };
    }

    private Work breed(Member mother, Member father, Aim aim, RandomGenerator random) {
        boolean crosses = recombines && random.nextDouble() >= engine.effort().mutationChance();
        return crosses ? Operators.child(mother, father, aim) : Operators.mutant(mother, aim);
    }

    /** Every method begins a front with new solutions, and adds a few more in the first half of the budget. */
    static boolean needsFounder(Engine<?> engine, RandomGenerator random) {
        return engine.jobsDone() == 0
                || (engine.progress() < LAST_FOUNDING_PROGRESS && random.nextDouble() < FOUNDER_CHANCE);
    }

    /** One point of a front gets less time than an only answer. */
    static Cooling founding(Engine<?> engine) {
        Cooling founder = engine.effort().founder();
        return founder.withShare(Math.min(founder.budgetShare(), LARGEST_FOUNDER_SHARE));
    }
}
