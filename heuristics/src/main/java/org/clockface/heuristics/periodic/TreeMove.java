package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.clockface.heuristics.internal.engine.Noise;
import org.clockface.heuristics.periodic.Landscape.Window;

/**
 * Re-times a whole tree of short periods with all else fixed, by dynamic programming: optimally when frozen, at random
 * near the optimum when warm. Its {@link TreeArcs} give each node a row of costs, and each link then takes O(period *
 * window). A link with a shorter period than its node's recurs along the row, once in each lap. One for each thread.
 */
final class TreeMove {

    /** A row is read on past its end, by up to a link's offset and its window. */
    private static final int LAPS_OF_ROOM = 3;

    private final Landscape landscape;
    private final Kernel kernel;

    /** Scratch space for the arcs. */
    private int[] places = new int[0];

    private final int[] rises;

    /** A child's row with its laps laid over one another. */
    private final int[] folded;

    /** For each position in the tree, the least cost of its subtree at each time. */
    private final int[][] rows;

    TreeMove(Landscape landscape, Kernel kernel, int largestTree) {
        this.landscape = landscape;
        this.kernel = kernel;
        rises = new int[largestTree * TreeArcs.placesPerRow(landscape)];
        folded = new int[LAPS_OF_ROOM * landscape.rowLength];
        rows = new int[largestTree][LAPS_OF_ROOM * landscape.rowLength];
    }

    void retime(Tree tree, int[] times, Leniency leniency, RandomGenerator random) {
        priceArcs(tree, leniency.arcPenalty(), times);
        draw(tree, times, leniency.temperature(), random);
    }

    /**
     * The same, with the arcs priced half as they are now and half as was expected of them.
     *
     * @param expectedCosts a row for each position, empty at first; it is brought up to date
     */
    void retimeByExpectation(Tree tree, int[][] expectedCosts, int[] times, Leniency leniency, RandomGenerator random) {
        priceArcs(tree, leniency.arcPenalty(), times);
        int[] nodes = tree.nodes();
        for (int position = 0; position < nodes.length; position++) {
            int[] row = rows[position];
            int[] expected = expectedCosts[position];
            for (int time = 0; time < expected.length; time++) {
                expected[time] = (expected[time] + row[time]) >> 1;
            }
            System.arraycopy(expected, 0, row, 0, expected.length);
            if (expected.length == 0) {
                expectedCosts[position] = Arrays.copyOf(row, landscape.periods[nodes[position]]);
            }
        }
        draw(tree, times, leniency.temperature(), random);
    }

    /** The rows must hold the costs of the arcs. */
    private void draw(Tree tree, int[] times, double temperature, RandomGenerator random) {
        int[] nodes = tree.nodes();
        for (int position = 0; position < nodes.length; position++) {
            for (Window window : tree.windowsOutside()[position]) {
                priceLink(window, rows[position], landscape.periods[nodes[position]], times);
            }
        }
        for (int position = nodes.length - 1; position > 0; position--) {
            int parent = tree.parents()[position];
            Window window = tree.windowsFromParent()[position - 1];
            passUp(rows[position], window, rows[parent], landscape.periods[nodes[parent]]);
        }
        times[nodes[0]] = Rows.draw(rows[0], landscape.periods[nodes[0]], temperature, Noise.start(random));
        for (int position = 1; position < nodes.length; position++) {
            Window window = tree.windowsFromParent()[position - 1];
            int parentTime = times[nodes[tree.parents()[position]]];
            times[nodes[position]] = pickChild(rows[position], parentTime, window, temperature, Noise.start(random));
        }
    }

    private void priceArcs(Tree tree, int penalty, int[] times) {
        if (places.length < tree.arcs().markCount()) {
            places = new int[tree.arcs().markCount()];
        }
        tree.arcs().price(times, penalty, kernel, places, rises, rows);
    }

    private static void priceLink(Window window, int[] row, int period, int[] times) {
        int[] costs = window.costs();
        for (int latest = window.step(0, times[window.other()]); latest < period; latest += window.period()) {
            for (int step = 0; step < costs.length; step++) {
                Rows.raise(row, Periods.wrap(latest + period - step, period), costs[step]);
            }
            Rows.penalise(row, period, latest + 1, window.period() - costs.length, Landscape.PENALTY);
        }
    }

    private void passUp(int[] childRow, Window window, int[] parentRow, int parentPeriod) {
        int childPeriod = landscape.periods[window.other()];
        int period = window.period();
        Rows.lowerIfHigh(childRow, childPeriod);
        // The link cannot tell the laps of the child's row apart, so the cheapest counts.
        int[] source = childRow;
        if (childPeriod > period) {
            source = folded;
            System.arraycopy(childRow, 0, folded, 0, period);
            for (int lap = period; lap < childPeriod; lap += period) {
                for (int time = 0; time < period; time++) {
                    folded[time] = Math.min(folded[time], childRow[lap + time]);
                }
            }
        }
        // The row is repeated as far as the parent's reaches, so that the kernel never has to wrap.
        int length = window.offset() + parentPeriod + window.costs().length - 1;
        for (int lap = period; lap < length; lap += period) {
            System.arraycopy(source, 0, source, lap, Math.min(period, length - lap));
        }
        kernel.addCheapest(parentRow, parentPeriod, source, window.offset(), window.costs());
    }

    private int pickChild(int[] row, int parentTime, Window window, double temperature, int noiseStart) {
        int period = landscape.periods[window.other()];
        int earliest = Periods.reduce(parentTime + window.offset(), window.period());
        int[] costs = window.costs();
        int best = earliest;
        double leastScore = Double.POSITIVE_INFINITY;
        for (int lap = 0; lap < period; lap += window.period()) {
            for (int step = 0; step < costs.length; step++) {
                int time = Periods.wrap(earliest + lap + step, period);
                double score = row[time] + costs[step] - temperature * Noise.at(noiseStart + lap + step);
                if (score < leastScore) {
                    leastScore = score;
                    best = time;
                }
            }
        }
        return best;
    }
}
