package org.clockface.heuristics.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A network laid out for the moves: each arc and link once from either end, in flat arrays grouped by node, with 32-bit
 * costs. Weights too large for that are divided down. This only steers the moves: members are ranked by exact cost.
 */
final class Landscape {

    /** The cost of one violation. It exceeds what any node can gain by it. */
    static final int PENALTY = 1 << 26;

    private static final long MOST_COST_AT_NODE = PENALTY / 4;

    final int nodeCount;

    /** For each node; its time stays below it. */
    final int[] periods;

    /** Enough for a cost at each time of a node whose period is short. */
    final int rowLength;

    /** What the weights were divided by; 1 if they are exact. */
    final long divisor;

    /** The arc ends of a node are those from {@code firstEnd[node]} up to {@code firstEnd[node + 1]}. */
    final int[] firstEnd;

    final int[] endNode;
    final int[] endOther;
    final int[] endPeriod;

    /** How the arc's cost grows with the time of the end's node, until the slack wraps. */
    final int[] endSlope;

    /** So much later than the other node, the slack has just wrapped: a rising one to zero, a falling one from it. */
    final int[] endWrapLag;

    /** So much later than the other node, the times begin at which the arc is violated. */
    final int[] endForbiddenLag;

    /** How many such times there are in a period. */
    final int[] endForbidden;

    /** For each node, its links as seen from it. */
    final Window[][] windowsAt;

    /** Each arc once, by its end whose slack falls as it gets later. */
    final int[] tailEnds;

    /** Each link once: the node that it is seen from, and its window. */
    final int[] linkTails;

    final Window[] linkWindows;

    /** A link from one end: when the other node is {@code offset + step} later, it costs {@code costs[step]}. */
    record Window(int other, int offset, int[] costs, int period) {

        /** From 0 to the period less one, and so perhaps outside the window. */
        int step(int time, int otherTime) {
            return Periods.reduce(otherTime - time - offset, period);
        }

        int cost(int step) {
            return step < costs.length ? costs[step] : PENALTY;
        }
    }

    Landscape(Network network) {
        periods = network.periods();
        rowLength =
                Kernel.padded(Arrays.stream(periods).filter(Comb::isShort).max().orElse(1));
        nodeCount = network.nodeCount();
        divisor = divisorFor(network);
        int endCount = 2 * network.arcs().size();
        firstEnd = new int[nodeCount + 1];
        endNode = new int[endCount];
        endOther = new int[endCount];
        endPeriod = new int[endCount];
        endSlope = new int[endCount];
        endWrapLag = new int[endCount];
        endForbiddenLag = new int[endCount];
        endForbidden = new int[endCount];
        windowsAt = new Window[nodeCount][];
        tailEnds = new int[network.arcs().size()];
        linkTails = new int[network.links().size()];
        linkWindows = new Window[linkTails.length];
        layOutArcs(network.arcs());
        layOutLinks(network.links());
    }

    int weight(int end) {
        return Math.abs(endSlope[end]);
    }

    void shift(int node, int shift, int[] times) {
        times[node] = Periods.reduce(times[node] + shift, periods[node]);
    }

    /** How many of a node's arcs and links lead to a node with this label. */
    int neighboursLabelled(int node, int[] labelOfNode, int label) {
        int count = 0;
        for (int end = firstEnd[node]; end < firstEnd[node + 1]; end++) {
            count += labelOfNode[endOther[end]] == label ? 1 : 0;
        }
        for (Window window : windowsAt[node]) {
            count += labelOfNode[window.other()] == label ? 1 : 0;
        }
        return count;
    }

    private static long divisorFor(Network network) {
        long[] greatestCostAt = new long[network.nodeCount()];
        for (PeriodicArc arc : network.arcs()) {
            greatestCostAt[arc.from()] += arc.weight() * arc.period();
            greatestCostAt[arc.to()] += arc.weight() * arc.period();
        }
        for (Link link : network.links()) {
            greatestCostAt[link.from()] += link.greatestAllowedCost();
            greatestCostAt[link.to()] += link.greatestAllowedCost();
        }
        return 1 + Arrays.stream(greatestCostAt).max().orElse(0) / MOST_COST_AT_NODE;
    }

    /** Rounds to the nearest, which at most doubles a cost, so the sum at a node stays below the penalty. */
    private int divided(long cost) {
        return (int) ((cost + divisor / 2) / divisor);
    }

    private void layOutArcs(List<PeriodicArc> arcs) {
        for (PeriodicArc arc : arcs) {
            firstEnd[arc.from() + 1]++;
            firstEnd[arc.to() + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            firstEnd[node + 1] += firstEnd[node];
        }
        int[] nextEnd = firstEnd.clone();
        for (int index = 0; index < tailEnds.length; index++) {
            PeriodicArc arc = arcs.get(index);
            setEnd(nextEnd[arc.to()]++, arc, true);
            tailEnds[index] = nextEnd[arc.from()]++;
            setEnd(tailEnds[index], arc, false);
        }
    }

    private void setEnd(int end, PeriodicArc arc, boolean atHead) {
        endNode[end] = atHead ? arc.to() : arc.from();
        endOther[end] = atHead ? arc.from() : arc.to();
        endPeriod[end] = arc.period();
        endSlope[end] = atHead ? divided(arc.weight()) : -divided(arc.weight());
        endWrapLag[end] = Periods.reduce(atHead ? arc.offset() : 1 - arc.offset(), arc.period());
        endForbidden[end] = arc.period() - 1 - arc.maxSlack();
        // The forbidden times end at the wrap of a rising slack, and begin at that of a falling one.
        endForbiddenLag[end] = Periods.reduce(endWrapLag[end] - (atHead ? endForbidden[end] : 0), arc.period());
    }

    private void layOutLinks(List<Link> links) {
        List<List<Window>> windows =
                Stream.<List<Window>>generate(ArrayList::new).limit(nodeCount).toList();
        for (int index = 0; index < linkTails.length; index++) {
            Link link = links.get(index);
            linkTails[index] = link.from();
            linkWindows[index] = window(link);
            windows.get(link.from()).add(linkWindows[index]);
            windows.get(link.to()).add(window(link.leaving(link.to())));
        }
        Arrays.setAll(windowsAt, node -> windows.get(node).toArray(Window[]::new));
    }

    private Window window(Link link) {
        int[] costs = new int[link.costs().length];
        for (int step = 0; step < costs.length; step++) {
            costs[step] = link.costs()[step] < Link.FORBIDDEN ? divided(link.costs()[step]) : PENALTY;
        }
        return new Window(link.to(), link.offset(), costs, link.period());
    }
}
