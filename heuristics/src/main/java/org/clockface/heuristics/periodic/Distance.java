package org.clockface.heuristics.periodic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * How different two timetables are: the weighted difference in the slack of the heaviest arcs, each capped, since a
 * transfer that is missed by a little more is no new idea. It is the same under rotation.
 */
final class Distance {

    private static final int MOST_ARCS = 1024;
    private static final double CAP_IN_PERIODS = 8.0 / 60;

    private final Kernel kernel;
    private final List<PeriodicArc> arcs;
    private final int[] weights;

    /** Slacks are compared in steps of this length, so that long periods cannot overflow the sum. */
    private final int resolution;

    private final int cap;

    Distance(Network network, Kernel kernel) {
        this.kernel = kernel;
        arcs = tellingArcs(network)
                .sorted(Comparator.comparingLong(PeriodicArc::weight).reversed())
                .limit(MOST_ARCS)
                .toList();
        double totalWeight = arcs.stream().mapToDouble(PeriodicArc::weight).sum();
        double meanPeriod =
                arcs.stream().mapToDouble(arc -> arc.weight() * arc.period()).sum() / Math.max(1, totalWeight);
        resolution = 1 + (int) meanPeriod / 1000;
        cap = Math.max(1, (int) Math.round(CAP_IN_PERIODS * meanPeriod / resolution));
        double scale = Integer.MAX_VALUE / 2.0 / cap / totalWeight;
        weights = new int[Kernel.padded(arcs.size())];
        for (int index = 0; index < arcs.size(); index++) {
            weights[index] = (int) (arcs.get(index).weight() * scale);
        }
    }

    int[] signature(int[] times) {
        int[] slacks = new int[weights.length];
        for (int index = 0; index < arcs.size(); index++) {
            PeriodicArc arc = arcs.get(index);
            slacks[index] = arc.slack(times[arc.from()], times[arc.to()]) / resolution;
        }
        return slacks;
    }

    int between(int[] one, int[] other) {
        return kernel.distance(one, other, weights, cap);
    }

    /** The arcs with a weight; in a network without any, every arc and link alike. */
    private static Stream<PeriodicArc> tellingArcs(Network network) {
        if (network.arcs().stream().anyMatch(arc -> arc.weight() > 0)) {
            return network.arcs().stream().filter(arc -> arc.weight() > 0);
        }
        return Stream.concat(
                network.arcs().stream().map(arc -> arc.withWeight(1)),
                network.links().stream()
                        .map(link -> new PeriodicArc(link.from(), link.to(), link.offset(), 0, 1, link.period())));
    }
}
