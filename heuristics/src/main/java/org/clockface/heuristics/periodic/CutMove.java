package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.clockface.heuristics.internal.engine.MinCut;
import org.clockface.heuristics.periodic.Landscape.Window;

/**
 * Makes a set of nodes a little later: the best of all sets, by a minimum cut. So it moves parts of many lines at once,
 * where tight transfers keep each from moving alone, as the tree moves would have to.
 *
 * <p>An arc's cost is linear in the shift unless it is tight, so few arcs become edges of the cut. A gain from wrapping
 * a slack round to zero, or from mending a violation, is left out. That can only underrate a set, so none is ever a
 * loss. One for each thread.
 */
final class CutMove {

    /** A longer shift wraps too many slacks round for the cut to see what it gains. */
    private static final int LONGEST_SHIFT_IN_STRIDES = 2;

    private final Landscape landscape;
    private final int[] allNodes;

    /** For each node, the sum of its arcs' slopes. */
    private final long[] slopes;

    private final int longestShift;
    private final MinCut cut;

    CutMove(Landscape landscape) {
        this.landscape = landscape;
        allNodes = IntStream.range(0, landscape.nodeCount).toArray();
        slopes = new long[landscape.nodeCount];
        for (int end = 0; end < landscape.endNode.length; end++) {
            slopes[landscape.endNode[end]] += landscape.endSlope[end];
        }
        int stride = Comb.strideFor(Arrays.stream(landscape.periods).max().orElse(1));
        longestShift = Arrays.stream(landscape.endPeriod).reduce(LONGEST_SHIFT_IN_STRIDES * stride, Math::min);
        cut = new MinCut(landscape.nodeCount, landscape.tailEnds.length + landscape.linkTails.length);
    }

    /** A shift that suits the periods. Short ones are drawn more often. */
    int anyShift(RandomGenerator random) {
        return Math.min(longestShift, (int) StrictMath.pow(longestShift + 1, random.nextDouble()));
    }

    /** The shift is at most the period of any arc. Returns whether a set has gained. */
    boolean shift(int shift, int[] times) {
        cut.clear();
        // Each long loop has a method of its own, or the JIT compiler would translate all of this once for each.
        priceSlopes(shift);
        priceArcs(shift, times);
        priceLinks(shift, times);
        int[] moved = cut.bestSetOf(allNodes);
        for (int node : moved) {
            landscape.shift(node, shift, times);
        }
        return moved.length > 0;
    }

    private void priceSlopes(int shift) {
        for (int node = 0; node < slopes.length; node++) {
            cut.surplus[node] = -shift * slopes[node];
        }
    }

    private void priceArcs(int shift, int[] times) {
        for (int end : landscape.tailEnds) {
            priceArc(end, shift, times);
        }
    }

    private void priceLinks(int shift, int[] times) {
        for (int link = 0; link < landscape.linkTails.length; link++) {
            priceLink(landscape.linkTails[link], landscape.linkWindows[link], shift, times);
        }
    }

    private void priceArc(int end, int shift, int[] times) {
        int tail = landscape.endNode[end];
        int head = landscape.endOther[end];
        int period = landscape.endPeriod[end];
        int slack = Periods.reduce(times[head] - times[tail] + landscape.endWrapLag[end] - 1, period);
        int maxSlack = period - 1 - landscape.endForbidden[end];
        if (slack >= shift && (slack + shift <= maxSlack || maxSlack == period - 1)) {
            return;
        }
        long ifTail = slack < shift ? (long) landscape.weight(end) * period : 0;
        long ifHead = 0;
        if (slack <= maxSlack) {
            ifTail += Periods.reduce(slack - shift, period) > maxSlack ? Landscape.PENALTY : 0;
            ifHead += Periods.wrap(slack + shift, period) > maxSlack ? Landscape.PENALTY : 0;
        }
        cut.join(tail, head, ifTail, ifHead);
    }

    /** What the two ends' costs have in common goes to the nodes, and only the rest to the edges. */
    private void priceLink(int tail, Window window, int shift, int[] times) {
        int head = window.other();
        int step = window.step(times[tail], times[head]);
        int now = window.cost(step);
        int ifTail = window.cost(Periods.reduce(step - shift, window.period())) - now;
        int ifHead = window.cost(Periods.reduce(step + shift, window.period())) - now;
        if (now == Landscape.PENALTY || (ifTail < 0 && ifHead < 0)) {
            return;
        }
        int flow = ifTail < 0 ? Math.max(ifTail, -ifHead) : Math.max(0, Math.min(ifTail, -ifHead));
        cut.surplus[tail] -= flow;
        cut.surplus[head] += flow;
        if (ifTail + ifHead > 0) {
            cut.join(tail, head, ifTail - flow, ifHead + flow);
        }
    }
}
