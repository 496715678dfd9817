package org.clockface.heuristics.periodic;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clockface.model.periodic.Arc;
import org.clockface.model.periodic.PeriodicProblem;

/**
 * An {@link Arc} with the modulus of its slack. The search knows no other periods: an event's time matters only modulo
 * the least common multiple of the periods of its arcs.
 */
record PeriodicArc(int from, int to, int offset, int maxSlack, long weight, int period) {

    static PeriodicArc of(Arc arc, int period) {
        int maxSlack = Math.min(arc.maxSlack(), period - 1);
        return new PeriodicArc(
                arc.from(), arc.to(), Periods.reduce(arc.offset(), period), maxSlack, arc.weight(), period);
    }

    /** A problem's arcs, each after a change that leaves its period as it is. */
    static List<PeriodicArc> allOf(PeriodicProblem problem, UnaryOperator<Arc> change) {
        return IntStream.range(0, problem.arcs().size())
                .mapToObj(activity -> of(change.apply(problem.arcs().get(activity)), problem.activityPeriod(activity)))
                .toList();
    }

    int slack(int fromTime, int toTime) {
        return Periods.reduce(toTime - fromTime - offset, period);
    }

    /** In either direction. */
    boolean joins(int node, int other) {
        return (from == node && to == other) || (from == other && to == node);
    }

    boolean canBeViolated() {
        return maxSlack < period - 1;
    }

    /** Whether it can be violated or cost anything. */
    boolean matters() {
        return canBeViolated() || (weight > 0 && period > 1);
    }

    PeriodicArc between(int newFrom, int newTo, int newOffset) {
        return new PeriodicArc(newFrom, newTo, Periods.reduce(newOffset, period), maxSlack, weight, period);
    }

    PeriodicArc withWeight(long newWeight) {
        return new PeriodicArc(from, to, offset, maxSlack, newWeight, period);
    }
}
