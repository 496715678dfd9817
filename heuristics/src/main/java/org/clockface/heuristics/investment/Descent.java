package org.clockface.heuristics.investment;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Chooses the offers of one {@link Fusion} after another, none of which can lose. One for each thread. */
final class Descent {
    private static final int MOST_SHIFTS = 40;
    private static final int IDLE_SHIFTS = 2;
    private static final int MOST_REPEATS = 3;

    private final RunGraph graph;
    private final Fusion fusion;
    private final BooleanSupplier shouldStop;

    Descent(RunGraph graph, BooleanSupplier shouldStop) {
        this.graph = graph;
        this.shouldStop = shouldStop;
        fusion = new Fusion(graph);
    }

    /** Shifts sets of runs by amounts that would close some wait, until several in a row have gained nothing. */
    void run(Timing timing, Region region, RandomGenerator random) {
        int idle = region.arcs.length == 0 ? IDLE_SHIFTS : 0;
        for (int tried = 0; tried < MOST_SHIFTS && idle < IDLE_SHIFTS && !shouldStop.getAsBoolean(); tried++) {
            idle = fusion.shift(timing, region, closingShift(timing, region, random)) ? 0 : idle + 1;
        }
        absorb(timing, region, 1);
    }

    /** Makes use of time that was won, or finds time that was lost, by shifts of that length and shorter ones. */
    void absorb(Timing timing, Region region, int time) {
        for (int shift = time; shift > 0; shift /= 2) {
            boolean gains = true;
            for (int repeat = 0; repeat < MOST_REPEATS && gains && !shouldStop.getAsBoolean(); repeat++) {
                gains = fusion.shift(timing, region, shift);
                gains |= !region.isEverything() && fusion.shift(timing, region, -shift);
            }
        }
    }

    /**
     * Takes what is better in a donor. A timetable is the same at any turn of the clock, so the donor is offered at up
     * to so many turns, at each of which a random run of his agrees. Returns whether the timing has gained.
     */
    boolean learn(Timing timing, Region region, int[] donor, int turns, RandomGenerator random) {
        Set<Integer> tried = new HashSet<>();
        boolean gains = false;
        for (int draw = 0; draw < turns && !shouldStop.getAsBoolean(); draw++) {
            int run = region.runs[random.nextInt(region.runs.length)];
            int period = graph.periodOfRun[run];
            int turn = inAnyLap(Math.floorMod(timing.genes[run] - donor[run], period), period, random);
            gains |= tried.add(turn) && fusion.take(timing, region, donor, turn);
        }
        return gains;
    }

    /** Takes what is better in a donor whose clock is the same. Returns whether the timing has gained. */
    boolean learn(Timing timing, Region region, int[] donor) {
        return fusion.take(timing, region, donor, 0);
    }

    /** As {@link Fusion#shadowPriceOf}. It is up to date where the last descent has been. */
    long shadowPriceOf(int segment) {
        return fusion.shadowPriceOf(segment);
    }

    private int closingShift(Timing timing, Region region, RandomGenerator random) {
        int arc = region.arcs[random.nextInt(region.arcs.length)];
        int modulus = graph.arcModulus[arc];
        int waiting = timing.waiting(arc);
        int shift = inAnyLap(waiting > 0 ? waiting : random.nextInt(modulus), modulus, random);
        return random.nextBoolean() ? shift : -shift;
    }

    /** Lines with longer periods tell the laps of a shorter one apart. */
    private int inAnyLap(int time, int period, RandomGenerator random) {
        int laps = (graph.longestPeriod + period - 1) / period;
        return time + period * random.nextInt(laps);
    }
}
