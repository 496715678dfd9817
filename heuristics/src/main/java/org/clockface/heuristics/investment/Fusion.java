package org.clockface.heuristics.investment;

import java.util.Arrays;
import org.clockface.heuristics.internal.engine.MinCut;

/**
 * Offers each run of a region another departure, and accepts the set of offers that gains most.
 *
 * <p>An arc's waiting depends on two such choices. Round the clock, its two mixed outcomes add up to the same as its
 * two pure ones, or to a period more, and then the best set is a minimum cut. They add up to a period less only if the
 * arc is badly missed anyway; the worse mixed outcome is then overrated, so the set is still never a loss. This is the
 * fusion move of Lempitsky, Rother, Roth and Blake (2010). One for each thread.
 */
final class Fusion {
    /** More than any cut, so that a segment and its runs are accepted together. */
    private static final long TIED = Long.MAX_VALUE / 4;

    private static final double MOST_SEGMENT_GAIN = 1L << 50;

    /** Flows are remembered for each shift up to this one, either way, and once for all other offers. */
    private static final int LONGEST_REMEMBERED_SHIFT = 3;

    private final RunGraph graph;

    /** Its nodes are the places of the genes. Its pairs are the arcs, and then a tie from each segment to each run. */
    private final MinCut cut;

    private final int[] firstTie;

    /** How much later each run would depart and arrive; zero outside the region. */
    private final int[] departureShifts;

    private final int[] arrivalShifts;

    /** Any flow may be begun with. That of a like offer leaves little to do. */
    private final long[][] flows;

    private final long[] leastFlows;

    Fusion(RunGraph graph) {
        this.graph = graph;
        firstTie = new int[graph.segmentCount + 1];
        firstTie[0] = graph.arcCount();
        for (int segment = 0; segment < graph.segmentCount; segment++) {
            firstTie[segment + 1] = firstTie[segment] + graph.runsOfSegment[segment].length;
        }
        cut = new MinCut(graph.runCount + graph.segmentCount, firstTie[graph.segmentCount]);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            cut.join(graph.arcFrom[arc], graph.arcTo[arc], 0, 0);
        }
        for (int segment = 0; segment < graph.segmentCount; segment++) {
            for (int run : graph.runsOfSegment[segment]) {
                cut.join(graph.runCount + segment, run, 0, 0);
            }
        }
        departureShifts = new int[graph.runCount];
        arrivalShifts = new int[graph.runCount];
        flows = new long[2 * LONGEST_REMEMBERED_SHIFT + 1][graph.arcCount()];
        leastFlows = new long[graph.arcCount()];
    }

    /** Offers every run the same shift. Returns whether the timing has gained. */
    boolean shift(Timing timing, Region region, int shift) {
        for (int run : region.runs) {
            departureShifts[run] = shift;
            arrivalShifts[run] = shift;
        }
        int remembered = Math.abs(shift) <= LONGEST_REMEMBERED_SHIFT ? shift : 0;
        return accept(timing, region, region.runs, flows[LONGEST_REMEMBERED_SHIFT + remembered]).length > 0;
    }

    /** Offers a donor's departures, later by a turn, and his savings. Returns whether the timing has gained. */
    boolean take(Timing timing, Region region, int[] donor, int turn) {
        for (int run : region.runs) {
            departureShifts[run] = donor[run] + turn - timing.genes[run];
            arrivalShifts[run] = departureShifts[run];
        }
        int[] nodes = Arrays.copyOf(region.runs, region.runs.length + region.segments().length);
        int nodeCount = region.runs.length;
        for (int segment : region.segments()) {
            if (donor[graph.runCount + segment] != timing.saving(segment)) {
                offerSaving(timing, segment, donor[graph.runCount + segment]);
                nodes[nodeCount++] = graph.runCount + segment;
            }
        }
        int[] accepted = accept(timing, region, Arrays.copyOf(nodes, nodeCount), flows[LONGEST_REMEMBERED_SHIFT]);
        for (int index = region.runs.length; index < nodeCount; index++) {
            tie(nodes[index] - graph.runCount, 0);
        }
        for (int node : accepted) {
            if (node >= graph.runCount) {
                timing.setSaving(node - graph.runCount, donor[node]);
            }
        }
        return accepted.length > 0;
    }

    /**
     * What it would gain if the runs over a segment arrived one unit of time earlier, and the timetable adapted. The
     * flows of the last shift by one unit are the arcs' shadow prices.
     */
    long shadowPriceOf(int segment) {
        long price = 0;
        for (int arc : graph.arcsAfterSegment[segment]) {
            price += flows[LONGEST_REMEMBERED_SHIFT + 1][arc];
        }
        return price;
    }

    private void offerSaving(Timing timing, int segment, int saving) {
        for (int run : graph.runsOfSegment[segment]) {
            arrivalShifts[run] -= saving - timing.saving(segment);
        }
        double gain = timing.costOfSaving(segment, timing.saving(segment)) - timing.costOfSaving(segment, saving);
        cut.surplus[graph.runCount + segment] = (long) Math.max(-MOST_SEGMENT_GAIN, Math.min(MOST_SEGMENT_GAIN, gain));
        tie(segment, TIED);
    }

    private void tie(int segment, long capacity) {
        Arrays.fill(cut.capacity, 2 * firstTie[segment], 2 * firstTie[segment + 1], capacity);
    }

    /** Moves the runs of the best set, and returns its nodes. */
    private int[] accept(Timing timing, Region region, int[] nodes, long[] flow) {
        for (int arc : region.arcs) {
            price(arc, timing, flow[arc]);
        }
        int[] accepted = cut.bestSetOf(nodes);
        for (int arc : region.arcs) {
            flow[arc] = leastFlows[arc] + cut.capacity[2 * arc + 1];
        }
        for (int node : accepted) {
            if (node < graph.runCount) {
                timing.shift(node, departureShifts[node]);
            }
        }
        for (int run : region.runs) {
            departureShifts[run] = 0;
            arrivalShifts[run] = 0;
        }
        return accepted;
    }

    /** The flow is the part of an arc's cost that its tail bears for accepting. What is left goes to the two edges. */
    private void price(int arc, Timing timing, long wantedFlow) {
        int tail = graph.arcFrom[arc];
        int head = graph.arcTo[arc];
        int modulus = graph.arcModulus[arc];
        int now = timing.waiting(arc);
        int ifHead = Timing.onTheClock(now + departureShifts[head], modulus);
        int ifTail = Timing.onTheClock(now - arrivalShifts[tail], modulus);
        int ifBoth = Timing.onTheClock(now + departureShifts[head] - arrivalShifts[tail], modulus);
        if (ifHead + ifTail < now + ifBoth) {
            if (ifHead <= ifTail) {
                ifTail += modulus;
            } else {
                ifHead += modulus;
            }
        }
        long weight = timing.weight(arc);
        long least = weight * (ifBoth - ifHead);
        long most = weight * (ifTail - now);
        long flow = Math.max(least, Math.min(most, wantedFlow));
        cut.capacity[2 * arc] = most - flow;
        cut.capacity[2 * arc + 1] = flow - least;
        cut.surplus[tail] -= flow;
        cut.surplus[head] += flow - weight * (ifBoth - now);
        leastFlows[arc] = least;
    }
}
