package org.clockface.heuristics.periodic;

import java.util.Arrays;
import org.clockface.heuristics.periodic.Landscape.Window;

/**
 * What it costs to shift some nodes by each tooth of a comb, up to a constant. An arc's cost is linear in the shift but
 * for a jump or two in each period, so it is enough to note the slope and the jumps. One for each thread.
 */
final class ShiftCosts {

    private final Landscape landscape;

    /** First the change in cost from each tooth to the next, then the cost of each. */
    private final long[] costs = new long[Comb.LONGEST_SHORT_PERIOD + 1];

    private int firstShift;
    private int stride;
    private int teeth;
    private long slope;

    ShiftCosts(Landscape landscape) {
        this.landscape = landscape;
    }

    void reset(Comb comb) {
        firstShift = comb.firstShift();
        stride = comb.stride();
        teeth = comb.teeth();
        slope = 0;
        Arrays.fill(costs, 0, teeth + 1, 0);
    }

    /** Adds an arc whose end is shifted, while its other node stays. */
    void addArc(int end, int penalty, int[] times) {
        int period = landscape.endPeriod[end];
        int gap = times[landscape.endOther[end]] - times[landscape.endNode[end]] - firstShift - 1;
        long weight = landscape.endSlope[end];
        int beforeWrap = Periods.reduce(gap + landscape.endWrapLag[end], period);
        slope += weight * strideWithin(period);
        addJumps(beforeWrap, period, -weight * period);
        int forbidden = landscape.endForbidden[end];
        if (forbidden > 0) {
            int beforeForbidden = Periods.reduce(gap + landscape.endForbiddenLag[end], period);
            addJumps(beforeForbidden, period, penalty);
            addJumps(Periods.wrap(beforeForbidden + forbidden, period), period, -penalty);
        }
    }

    /** A shift outside the window costs the full penalty; taking that as the zero leaves only the window to visit. */
    void addLink(int node, Window window, int[] times) {
        int period = window.period();
        int within = strideWithin(period);
        int widestStep = window.costs().length - 1;
        int firstStep = window.step(times[node] + firstShift, times[window.other()]);
        for (int latest = firstStep; latest - widestStep < teeth * within; latest += period) {
            int firstTooth = Comb.strides(Math.max(0, latest - widestStep), within);
            for (int tooth = firstTooth; tooth < teeth && tooth * within <= latest; tooth++) {
                int cost = window.costs()[latest - tooth * within] - Landscape.PENALTY;
                costs[tooth] += cost;
                costs[tooth + 1] -= cost;
            }
        }
    }

    /** The cost at each tooth. It may be asked for once after a reset, and the next reset overwrites it. */
    long[] total() {
        for (int tooth = 1; tooth < teeth; tooth++) {
            costs[tooth] += costs[tooth - 1] + slope;
        }
        return costs;
    }

    /** Notes a jump just after this distance from the first tooth, and again in every further period. */
    private void addJumps(int before, int period, long height) {
        // Mostly the comb has a tooth for each time of one period, and entering the loop would cost more than the jump.
        if (stride == 1 && teeth == period) {
            costs[before + 1] += height;
            return;
        }
        int within = strideWithin(period);
        for (int next = before + 1; next <= teeth * within; next += period) {
            costs[Comb.strides(next, within)] += height;
        }
    }

    /** The stride less any whole periods in it, which change no slack. */
    private int strideWithin(int period) {
        return stride <= period ? stride : 1 + (stride - 1) % period;
    }
}
