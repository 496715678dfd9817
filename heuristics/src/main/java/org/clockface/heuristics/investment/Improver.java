package org.clockface.heuristics.investment;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * The course of one job. Something disturbs a region; the periodic kernel anneals it; cuts and savings descend from
 * there; and what has turned out better than before is kept. One for each thread.
 */
final class Improver {
    /** Each frozen sweep tries other savings on so many segments. */
    static final int SAVINGS_PER_SWEEP = 8;

    private static final int TURNS = 30;
    private static final double LEAST_INHERITED_SHARE = 0.4;
    private static final double MOST_INHERITED_SHARE = 0.98;
    private static final double OWN_SAVINGS_CHANCE = 0.08;
    private static final double SAVING_KICK_CHANCE = 0.5;
    private static final double FURTHER_SAVING_CHANCE = 0.5;

    private static final double MELTING_CHANCE = 0.5;
    private static final int MELTING_SWEEPS = 12;

    /** In the kernel's heats. Stops stretch easily, so lines fall apart at less heat than in most periodic problems. */
    private static final double FULL_HEAT = 0.4;

    /** Lines freeze within a narrower range of temperatures than the engine's heats span. */
    private static final double HEAT_EXPONENT = 0.42;

    /** A descent reaches at least so many runs beyond what was disturbed. */
    private static final int LEAST_MARGIN = 60;

    private final Timing timing;
    private final RunGraph graph;
    private final Judge judge;
    private final BooleanSupplier shouldStop;
    private final Descent descent;
    private final SavingMove savings;
    private final Region whole;

    /** The timetable before it was disturbed, and the room in which it takes over what has been gained since. */
    private final Timing home;

    private final Timing merged;
    private boolean hasHome;
    private Region region;
    private Stage stage = Stage.SETTLED;
    private Optional<RegionKernel> kernel = Optional.empty();

    /** What the region needs next. */
    private enum Stage {
        DISTURBED,
        ANNEALING,
        ROUGH,
        SETTLED
    }

    Improver(Timing timing, Judge judge, BooleanSupplier shouldStop) {
        this.timing = timing;
        this.judge = judge;
        this.shouldStop = shouldStop;
        graph = timing.graph;
        descent = new Descent(graph, shouldStop);
        savings = new SavingMove(timing, descent, judge, shouldStop);
        whole = new Region(graph, graph.freeRuns);
        region = whole;
        home = timing.twin();
        merged = timing.twin();
    }

    /** For a timetable that was just loaded, and may be bad anywhere. */
    void beginAnew() {
        region = whole;
        stage = Stage.DISTURBED;
        kernel = Optional.empty();
        hasHome = false;
    }

    /** A father who may give only a part of the network cannot crowd out what is good in a worse mother. */
    void inherit(int[] father, RandomGenerator random) {
        double share = random.nextDouble(LEAST_INHERITED_SHARE, MOST_INHERITED_SHARE);
        region = Region.somewhere(graph, (int) Math.ceil(share * graph.freeRuns.length), random);
        // Savings that differ bind their lines together, which leaves fewer ways to cut.
        int[] donor = father.clone();
        if (savings.affordableIn(region).length == 0 || random.nextDouble() < OWN_SAVINGS_CHANCE) {
            System.arraycopy(timing.genes, graph.runCount, donor, graph.runCount, graph.segmentCount);
        }
        boolean gains = descent.learn(timing, region, donor, TURNS, random);
        stage = gains ? Stage.ROUGH : Stage.SETTLED;
    }

    /** Changes some savings, turns a region round the clock, or melts it. Small regions are chosen more often. */
    void kick(RandomGenerator random) {
        leaveHome();
        int size = (int) StrictMath.pow(graph.freeRuns.length + 1, Math.sqrt(random.nextDouble()));
        int[] affordable = savings.affordableIn(whole);
        if (affordable.length > 0 && random.nextDouble() < SAVING_KICK_CHANCE) {
            region = Region.around(graph, affordable[random.nextInt(affordable.length)], size);
            shakeSavings(savings.affordableIn(region), random);
            judge.glance(timing);
            return;
        }
        region = Region.somewhere(graph, size, random);
        boolean melts = random.nextDouble() < MELTING_CHANCE;
        int[] turnOfLine = random.ints(graph.lineCount, 0, graph.longestPeriod).toArray();
        for (int run : region.runs) {
            timing.shift(run, turnOfLine[melts ? graph.lineOfRun[run] : 0]);
        }
        // The stand-in for vehicles may lead away from a turn that has freed one.
        if (judge.countsVehicles()) {
            judge.glance(timing);
        }
        for (int sweep = 0; melts && sweep < MELTING_SWEEPS; sweep++) {
            anneal(1 - (double) sweep / MELTING_SWEEPS, random);
        }
    }

    /** Some gains, such as a vehicle less, need many savings at once. Those that stay unused are dropped again. */
    private void shakeSavings(int[] segments, RandomGenerator random) {
        if (random.nextBoolean()) {
            savings.buildMost(segments, random);
            return;
        }
        do {
            savings.force(segments[random.nextInt(segments.length)], random);
        } while (random.nextDouble() < FURTHER_SAVING_CHANCE);
    }

    /** Remembers the timetable, before it is thrown out of its place. */
    void leaveHome() {
        home.copy(timing);
        hasHome = true;
    }

    /** Places the lines of these runs anew, by so many steps of the fixed-point iteration. */
    void settle(int[] runs, int steps, RandomGenerator random) {
        region = new Region(graph, runs);
        savings.meetCapRoughly(random);
        RegionKernel.of(timing, region, shouldStop, random).ifPresent(lines -> {
            lines.settle(steps, random);
            lines.handBack();
        });
    }

    /** One sweep of the kernel over the region, if that was disturbed. */
    void anneal(double heat, RandomGenerator random) {
        if (stage == Stage.DISTURBED) {
            if (heat > 0 && region == whole) {
                savings.meetCapRoughly(random);
                leaveHome();
            }
            kernel = RegionKernel.of(timing, region, shouldStop, random);
            stage = Stage.ANNEALING;
        }
        kernel.ifPresent(annealed -> annealed.sweep(FULL_HEAT * StrictMath.pow(heat, HEAT_EXPONENT), random));
        if (judge.countsVehicles() && catchUp()) {
            judge.glance(timing);
        }
    }

    /** Brings the timing up to date with the annealing, and returns whether one is under way. */
    boolean catchUp() {
        kernel.ifPresent(RegionKernel::handBack);
        return kernel.isPresent();
    }

    /** Goes towards a local optimum, and shows it to the judge. */
    void descend(RandomGenerator random) {
        anneal(0, random);
        catchUp();
        kernel = Optional.empty();
        if (stage != Stage.SETTLED) {
            region = region.widenedBy(Math.max(LEAST_MARGIN, region.runs.length / 2));
            descent.run(timing, region, random);
            savings.followPrices(region, SAVINGS_PER_SWEEP, random);
            stage = Stage.SETTLED;
        }
        if (!judge.countsVehicles()) {
            timing.dropUnusedSavings();
        }
        savings.meetCap(RunGraph.NONE, random);
        savings.tryOut(region, SAVINGS_PER_SWEEP, random);
        judge.look(timing);
        if (hasHome) {
            returnWithGains(random);
        }
        region = whole;
    }

    /** Annealing may gain in one place and lose in another. If it gains nowhere, the worse outcome stands. */
    private void returnWithGains(RandomGenerator random) {
        merged.copy(home);
        boolean gains = descent.learn(merged, whole, timing.genes);
        if (region.runs.length > whole.runs.length / 2) {
            gains |= descent.learn(merged, whole, timing.genes, TURNS, random);
        }
        if (gains && merged.excess() == 0) {
            timing.copy(merged);
            judge.look(timing);
            hasHome = false;
        }
    }
}
