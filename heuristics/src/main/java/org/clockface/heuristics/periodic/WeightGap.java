package org.clockface.heuristics.periodic;

import java.util.Comparator;
import java.util.List;
import org.clockface.model.Divisors;

/**
 * Closes the gap below weights that are huge only to give their activities priority. The moves compute in 32 bits, and
 * would round the other weights away. Feasible timetables keep their order, as a step still outweighs all light costs.
 *
 * @param step what the heavy weights are multiples of
 * @param closedStep what takes its place: one more than the light activities can cost together
 */
record WeightGap(long step, long closedStep) {
    private static final WeightGap NONE = new WeightGap(1, 1);

    /** The first gap from the top, or one that changes nothing. */
    static WeightGap in(List<PeriodicArc> arcs) {
        List<PeriodicArc> heaviestFirst = arcs.stream()
                .filter(arc -> greatestCost(arc) > 0)
                .sorted(Comparator.comparingLong(PeriodicArc::weight).reversed())
                .toList();
        long lightCost =
                heaviestFirst.stream().mapToLong(WeightGap::greatestCost).sum();
        long step = 0;
        for (PeriodicArc arc : heaviestFirst) {
            step = Divisors.gcd(arc.weight(), step);
            if (step == 1) {
                break;
            }
            lightCost -= greatestCost(arc);
            if (lightCost > 0 && step > lightCost + 1) {
                return new WeightGap(step, lightCost + 1);
            }
        }
        return NONE;
    }

    List<PeriodicArc> closed(List<PeriodicArc> arcs) {
        return step == closedStep
                ? arcs
                : arcs.stream()
                        .map(arc -> arc.withWeight(closedWeight(arc.weight())))
                        .toList();
    }

    /** The true objective of a feasible timetable, from that under the closed weights. */
    long reopened(long closedObjective) {
        return closedObjective / closedStep * step + closedObjective % closedStep;
    }

    private long closedWeight(long weight) {
        return weight < step ? weight : weight / step * closedStep;
    }

    private static long greatestCost(PeriodicArc arc) {
        return arc.weight() * arc.maxSlack();
    }
}
