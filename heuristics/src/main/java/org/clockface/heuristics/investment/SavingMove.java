package org.clockface.heuristics.investment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.clockface.model.investment.CostFunction;

/** Changes what is built on a segment, and lets the timetable absorb the time. One for each thread. */
final class SavingMove {
    /** Of so many savings, the one is given up that loses least for its money. */
    private static final int CANDIDATES_TO_GIVE_UP = 3;

    private static final double RETRY_CHANCE = 0.25;

    /** So many runs around a segment may move to absorb a change. */
    private static final int ABSORBING_RUNS = 400;

    private final Timing timing;
    private final RunGraph graph;
    private final Descent descent;
    private final Judge judge;
    private final BooleanSupplier shouldStop;
    private final int[] allArcs;
    private final Timing before;
    private final Timing beforeCandidate;

    /** Trials go round the segments, so that successive ones leave none out. */
    private int trials;

    /** Whether the last saving that was tried on each segment would not have paid even for free. */
    private final boolean[] wasUseless;

    SavingMove(Timing timing, Descent descent, Judge judge, BooleanSupplier shouldStop) {
        this.timing = timing;
        this.descent = descent;
        this.judge = judge;
        this.shouldStop = shouldStop;
        graph = timing.graph;
        allArcs = IntStream.range(0, graph.arcCount()).toArray();
        wasUseless = new boolean[graph.segmentCount];
        before = timing.twin();
        beforeCandidate = timing.twin();
    }

    /** The region's segments on which the cap allows something to be built. */
    int[] affordableIn(Region region) {
        return Arrays.stream(region.segments())
                .filter(segment ->
                        graph.costsOfSegment[segment].cost(1) <= timing.terms().cap())
                .toArray();
    }

    /** Goes on to up to so many segments, and keeps other savings that pay. The judge sees the rest too. */
    void tryOut(Region region, int most, RandomGenerator random) {
        int[] segments = affordableIn(region);
        for (int left = Math.min(most, segments.length); left > 0 && !shouldStop.getAsBoolean(); left--) {
            int segment = segments[Math.floorMod(trials++, segments.length)];
            if (timing.saving(segment) > 0 || !wasUseless[segment] || random.nextDouble() < RETRY_CHANCE) {
                tryOut(segment, otherSaving(segment, random), random);
            }
        }
    }

    /** After a descent, tries up to so many of the steps by one unit that its shadow prices favour most. */
    void followPrices(Region region, int most, RandomGenerator random) {
        int[] segments = affordableIn(region);
        BitSet failed = new BitSet();
        for (int left = most; left > 0 && !shouldStop.getAsBoolean(); left--) {
            int best = RunGraph.NONE;
            double mostPromise = 0;
            for (int segment : segments) {
                // A shadow price often overrates a step, so chance keeps the same few from being tried in every job.
                double promise = failed.get(segment) ? 0 : random.nextDouble() * promiseOf(segment);
                if (promise > mostPromise) {
                    mostPromise = promise;
                    best = segment;
                }
            }
            if (best == RunGraph.NONE) {
                return;
            }
            int saving = favouredSaving(best, descent.shadowPriceOf(best));
            tryOut(best, saving, random);
            failed.set(best, timing.saving(best) != saving);
        }
    }

    private int favouredSaving(int segment, long shadowPrice) {
        return timing.saving(segment) + (shadowPrice > 0 ? 1 : -1);
    }

    /** What the step to the favoured saving would gain at the shadow price; nothing if it cannot be taken. */
    private double promiseOf(int segment) {
        long shadowPrice = descent.shadowPriceOf(segment);
        int saving = favouredSaving(segment, shadowPrice);
        CostFunction costs = graph.costsOfSegment[segment];
        if (saving < 0
                || saving > costs.mostSaving()
                || costs.cost(saving) > timing.terms().cap()) {
            return 0;
        }
        return Math.abs(shadowPrice)
                + timing.costOfSaving(segment, timing.saving(segment))
                - timing.costOfSaving(segment, saving);
    }

    private void tryOut(int segment, int saving, RandomGenerator random) {
        before.copy(timing);
        Region around = change(segment, saving);
        double rise = timing.costAbove(before, around.arcs);
        double price = timing.terms().price() * (timing.investment() - before.investment());
        wasUseless[segment] = saving > before.saving(segment) && rise > price;
        judge.glance(timing);
        if (rise <= 0 && timing.excess() > 0) {
            meetCap(segment, random);
            judge.glance(timing);
            rise = timing.costAbove(before, allArcs);
        }
        if (rise > 0 || timing.excess() > before.excess()) {
            timing.copy(before);
        }
    }

    /** Gives a segment another saving, whether that pays or not. */
    void force(int segment, RandomGenerator random) {
        change(segment, otherSaving(segment, random));
        meetCap(segment, random);
    }

    /** Builds all that it can on most of these segments, and leaves the timetable to be mended. */
    void buildMost(int[] segments, RandomGenerator random) {
        double share = Math.sqrt(random.nextDouble());
        for (int segment : segments) {
            if (random.nextDouble() < share) {
                timing.setSaving(segment, graph.costsOfSegment[segment].mostSaving());
            }
        }
        meetCapRoughly(random);
    }

    /** Gives up savings until the rest can be paid for, but not that of the spared segment. */
    void meetCap(int spared, RandomGenerator random) {
        while (timing.excess() > 0 && !shouldStop.getAsBoolean()) {
            int[] paid = paidSegments(spared);
            if (paid.length == 0) {
                return;
            }
            int segment = leastUseful(paid, random);
            int cheaper = timing.saving(segment);
            long mostCost = graph.costsOfSegment[segment].cost(cheaper) - timing.excess();
            while (cheaper > 0 && graph.costsOfSegment[segment].cost(cheaper) > mostCost) {
                cheaper--;
            }
            change(segment, cheaper);
        }
    }

    /** The same at random and without mending the timetable, for one that is about to be made anew. */
    void meetCapRoughly(RandomGenerator random) {
        int[] paid = paidSegments(RunGraph.NONE);
        int first = random.nextInt(paid.length + 1);
        for (int step = 0; step < paid.length && timing.excess() > 0; step++) {
            timing.setSaving(paid[(first + step) % paid.length], 0);
        }
    }

    private int[] paidSegments(int spared) {
        return Arrays.stream(graph.freeSegments)
                .filter(segment -> segment != spared && graph.costsOfSegment[segment].cost(timing.saving(segment)) > 0)
                .toArray();
    }

    private int leastUseful(int[] paid, RandomGenerator random) {
        beforeCandidate.copy(timing);
        int best = paid[0];
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int left = Math.min(CANDIDATES_TO_GIVE_UP, paid.length); left > 0 && paid.length > 1; left--) {
            int segment = paid[random.nextInt(paid.length)];
            Region around = change(segment, 0);
            double loss = timing.costAbove(beforeCandidate, around.arcs)
                    / (beforeCandidate.investment() - timing.investment());
            if (loss < leastLoss) {
                leastLoss = loss;
                best = segment;
            }
            timing.copy(beforeCandidate);
        }
        return best;
    }

    /** Returns the region outside which nothing has moved. */
    private Region change(int segment, int saving) {
        Region around = Region.around(graph, segment, ABSORBING_RUNS);
        int time = Math.abs(saving - timing.saving(segment));
        timing.setSaving(segment, saving);
        if (judge.countsVehicles()) {
            judge.glance(timing);
        }
        descent.absorb(timing, around, time);
        return around;
    }

    /** Half of the time all or nothing, since a section that is paid for is mostly worth using in full. */
    private int otherSaving(int segment, RandomGenerator random) {
        int most = graph.costsOfSegment[segment].mostSaving();
        while (graph.costsOfSegment[segment].cost(most) > timing.terms().cap()) {
            most--;
        }
        int extreme = timing.saving(segment) == 0 ? most : 0;
        return random.nextBoolean() ? extreme : (timing.saving(segment) + 1 + random.nextInt(most)) % (most + 1);
    }
}
