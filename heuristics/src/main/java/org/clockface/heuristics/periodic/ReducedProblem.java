package org.clockface.heuristics.periodic;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.clockface.model.encoding.Fitness;
import org.clockface.model.periodic.Timetable;

/** What the moves of all threads work on, with the way there from the events and arcs, and the way back. */
record ReducedProblem(
        Grid grid,
        WeightGap gap,
        Reduction reduction,
        Network network,
        Neighbourhoods neighbourhoods,
        Kernel kernel,
        Distance distance,
        Map<int[], Fitness> fitnessOfMembers) {

    /** Vector code is slow for a second or two, until it is compiled, and a small network needs no longer. */
    private static final int FEWEST_NODES_FOR_VECTORS = 100;

    static ReducedProblem of(
            int eventCount, List<PeriodicArc> arcs, Kernel.Kind kind, int mostPartitions, RandomGenerator random) {
        Grid grid = new Grid(arcs);
        List<PeriodicArc> coarseArcs = grid.coarseArcs();
        WeightGap gap = WeightGap.in(coarseArcs);
        Reduction reduction = new Reduction(eventCount, gap.closed(coarseArcs));
        Network network = reduction.network();
        boolean isSmall = network.nodeCount() < FEWEST_NODES_FOR_VECTORS;
        Kernel kernel = Kernel.of(kind == Kernel.Kind.AUTO && isSmall ? Kernel.Kind.SCALAR : kind);
        return new ReducedProblem(
                grid,
                gap,
                reduction,
                network,
                Neighbourhoods.of(network, mostPartitions, random),
                kernel,
                new Distance(network, kernel),
                Assessor.newMemory());
    }

    int[] nodeTimesOf(Timetable timetable) {
        return reduction.reduce(grid.coarse(timetable));
    }

    Timetable timetableOf(int[] nodeTimes) {
        return grid.fine(reduction.inflate(nodeTimes));
    }

    /** The weighted slack of a feasible timetable that has this cost in the network. */
    long objectiveOf(long networkCost) {
        return gap.reopened(reduction.constantCost() + networkCost);
    }
}
