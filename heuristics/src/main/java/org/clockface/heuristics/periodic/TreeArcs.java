package org.clockface.heuristics.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * What the arcs at a tree cost, for each time of each node. Against a node's time, an arc's cost is a ramp with one
 * step in each lap of its period, where the slack wraps. Only the steps move with the arc's other node, so a node's row
 * takes O(1) for each arc and O(period) once. The lists run over the whole tree, since the processor cannot guess the
 * end of a short loop for each node.
 */
final class TreeArcs {

    /** A step or a ban in one lap of a row. It lies {@code lag} after the time of the other node. */
    private record Mark(int position, int lapStart, int other, int lag, int period, int amount, int rankAtNode) {}

    /** The same in flat arrays. A place counts through the rows of all positions. */
    private record Marks(int[] lapPlaces, int[] others, int[] lags, int[] periods, int[] amounts) {

        void locate(int[] times, int[] places) {
            for (int mark = 0; mark < others.length; mark++) {
                places[mark] = lapPlaces[mark] + Periods.reduce(times[others[mark]] + lags[mark], periods[mark]);
            }
        }
    }

    private final int[] periods;
    private final int[] slopes;

    /** For each position, a constant that keeps its row from falling below zero. */
    private final int[] bases;

    private final int placesPerRow;

    /** The amount is the step's height. */
    private final Marks steps;

    /** Where an arc would be violated. The amount is the number of such times. */
    private final Marks bans;

    private final int[] positionOfBan;

    /** A tree with a long period is priced by {@link CombMove}, and has no lists. */
    TreeArcs(Landscape landscape, int[] nodes) {
        periods = new int[nodes.length];
        slopes = new int[nodes.length];
        bases = new int[nodes.length];
        placesPerRow = placesPerRow(landscape);
        List<Mark> stepList = new ArrayList<>();
        List<Mark> banList = new ArrayList<>();
        boolean isShort = Arrays.stream(nodes).allMatch(node -> Comb.isShort(landscape.periods[node]));
        for (int position = 0; isShort && position < nodes.length; position++) {
            int node = nodes[position];
            periods[position] = landscape.periods[node];
            for (int end = landscape.firstEnd[node]; end < landscape.firstEnd[node + 1]; end++) {
                addEnd(landscape, end, position, stepList, banList);
            }
        }
        // A step would have to wait for one that was just written into the same row, so the rows take turns.
        stepList.sort(Comparator.comparingInt(Mark::rankAtNode));
        steps = flattened(stepList);
        bans = flattened(banList);
        positionOfBan = column(banList, Mark::position);
    }

    static int placesPerRow(Landscape landscape) {
        return landscape.rowLength + Kernel.MOST_LANES;
    }

    int markCount() {
        return Math.max(steps.others().length, bans.others().length);
    }

    /**
     * Fills a row for each position, up to a constant.
     *
     * @param places scratch space for {@link #markCount} numbers
     * @param rises scratch space for {@link #placesPerRow} numbers for each position
     */
    void price(int[] times, int penalty, Kernel kernel, int[] places, int[] rises, int[][] rows) {
        Arrays.fill(rises, 0, periods.length * placesPerRow, 0);
        steps.locate(times, places);
        kernel.noteSteps(rises, places, steps.amounts());
        for (int position = 0; position < periods.length; position++) {
            kernel.climb(
                    rows[position],
                    periods[position],
                    rises,
                    position * placesPerRow,
                    bases[position],
                    slopes[position]);
        }
        bans.locate(times, places);
        for (int ban = 0; ban < positionOfBan.length; ban++) {
            int position = positionOfBan[ban];
            int firstTime = places[ban] - position * placesPerRow;
            Rows.penalise(rows[position], periods[position], firstTime, bans.amounts()[ban], penalty);
        }
    }

    private void addEnd(Landscape landscape, int end, int position, List<Mark> stepList, List<Mark> banList) {
        int period = landscape.endPeriod[end];
        int other = landscape.endOther[end];
        int slope = landscape.endSlope[end];
        int forbidden = landscape.endForbidden[end];
        int rank = end - landscape.firstEnd[landscape.endNode[end]];
        slopes[position] += slope;
        bases[position] += Math.abs(slope) * period;
        for (int lap = 0; lap < periods[position]; lap += period) {
            if (slope != 0) {
                stepList.add(new Mark(position, lap, other, landscape.endWrapLag[end], period, -slope * period, rank));
            }
            if (forbidden > 0) {
                banList.add(new Mark(position, lap, other, landscape.endForbiddenLag[end], period, forbidden, rank));
            }
        }
    }

    private Marks flattened(List<Mark> marks) {
        return new Marks(
                column(marks, mark -> mark.position() * placesPerRow + mark.lapStart()),
                column(marks, Mark::other),
                column(marks, Mark::lag),
                column(marks, Mark::period),
                column(marks, Mark::amount));
    }

    private static int[] column(List<Mark> marks, ToIntFunction<Mark> field) {
        int[] column = new int[marks.size()];
        for (int index = 0; index < column.length; index++) {
            column[index] = field.applyAsInt(marks.get(index));
        }
        return column;
    }
}
