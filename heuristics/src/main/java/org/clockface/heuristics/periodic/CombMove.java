package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.clockface.heuristics.internal.engine.Noise;
import org.clockface.heuristics.periodic.Landscape.Window;

/**
 * Re-times a whole tree whose period is too long to try every time. It is the dynamic programme of {@link TreeMove}
 * over a {@link Comb} of shifts from each node's present time. The coarse comb brings in the noise, and the finer ones
 * only descend. Costs are not rounded to the comb, and the present times are always on it, so a frozen move loses
 * nothing. One for each thread.
 */
final class CombMove {

    private static final int TEETH = Comb.TEETH;

    /** A link on the comb: when the child is {@code firstLead + i} teeth ahead, it costs {@code costs[i]}. */
    private record Leads(int firstLead, int[] costs) {}

    private final Landscape landscape;
    private final Kernel kernel;
    private final ShiftCosts shiftCosts;
    private final int[] scratch = new int[3 * TEETH];

    /** For each position in the tree, the least cost of its subtree at each tooth. */
    private final int[][] rows;

    private final Leads[] leadsOverParent;
    private final int[] chosenTeeth;

    CombMove(Landscape landscape, Kernel kernel, int largestTree) {
        this.landscape = landscape;
        this.kernel = kernel;
        shiftCosts = new ShiftCosts(landscape);
        rows = new int[largestTree][TEETH];
        leadsOverParent = new Leads[largestTree];
        chosenTeeth = new int[largestTree];
    }

    void retime(Tree tree, int[] times, Leniency leniency, RandomGenerator random) {
        pullIntoWindows(tree, times);
        Comb comb = Comb.spanning(tree.longestPeriod());
        retimeOn(comb, tree, times, leniency, random);
        while (!comb.isFinest()) {
            comb = comb.finer();
            retimeOn(comb, tree, times, leniency.frozen(), random);
        }
    }

    /** The comb must be centred, and the tree's own links within their windows. */
    void retimeOn(Comb comb, Tree tree, int[] times, Leniency leniency, RandomGenerator random) {
        int[] nodes = tree.nodes();
        double temperature = leniency.temperature();
        for (int position = 0; position < nodes.length; position++) {
            price(tree, position, comb, leniency.arcPenalty(), times);
        }
        for (int position = nodes.length - 1; position > 0; position--) {
            leadsOverParent[position] = leads(tree, position, comb.stride(), times);
            passUp(rows[position], leadsOverParent[position], rows[tree.parents()[position]]);
        }
        chosenTeeth[0] = Rows.draw(rows[0], TEETH, temperature, Noise.start(random));
        for (int position = 1; position < nodes.length; position++) {
            int parentTooth = chosenTeeth[tree.parents()[position]];
            chosenTeeth[position] =
                    pickChild(rows[position], parentTooth, leadsOverParent[position], temperature, random);
        }
        for (int position = 0; position < nodes.length; position++) {
            landscape.shift(nodes[position], comb.shiftAt(chosenTeeth[position]), times);
        }
    }

    /** A coarse comb could miss a narrow window altogether, unless it starts inside. */
    private void pullIntoWindows(Tree tree, int[] times) {
        for (int position = 1; position < tree.nodes().length; position++) {
            Window window = tree.windowsFromParent()[position - 1];
            int step = tree.stepFromParent(position, times);
            if (window.cost(step) >= Landscape.PENALTY) {
                int cheapest = Rows.draw(window.costs(), window.costs().length, 0, 0);
                landscape.shift(window.other(), cheapest - step, times);
            }
        }
    }

    private void price(Tree tree, int position, Comb comb, int arcPenalty, int[] times) {
        int node = tree.nodes()[position];
        int[] row = rows[position];
        shiftCosts.reset(comb);
        for (int end = landscape.firstEnd[node]; end < landscape.firstEnd[node + 1]; end++) {
            shiftCosts.addArc(end, arcPenalty, times);
        }
        for (Window window : tree.windowsOutside()[position]) {
            shiftCosts.addLink(node, window, times);
        }
        long[] costs = shiftCosts.total();
        long least = costs[0];
        for (int tooth = 1; tooth < TEETH; tooth++) {
            least = Math.min(least, costs[tooth]);
        }
        for (int tooth = 0; tooth < TEETH; tooth++) {
            row[tooth] = (int) Math.min(Kernel.SATURATED, costs[tooth] - least);
        }
    }

    private static Leads leads(Tree tree, int position, int stride, int[] times) {
        Window window = tree.windowsFromParent()[position - 1];
        int present = tree.stepFromParent(position, times);
        // A link with a shorter period than the tree's has further windows, which the child may move on to.
        int width = window.costs().length;
        boolean recurs = window.period() < tree.longestPeriod() && window.period() - width < TEETH * stride;
        int behind = recurs ? TEETH - 1 : Math.min(TEETH - 1, present / stride);
        int ahead = recurs ? TEETH - 1 : Math.min(TEETH - 1, (width - 1 - present) / stride);
        int[] costs = new int[behind + 1 + ahead];
        for (int index = 0; index < costs.length; index++) {
            int step = Periods.reduce(present + (index - behind) * stride, window.period());
            costs[index] = step < width ? window.costs()[step] : Kernel.SATURATED;
        }
        return new Leads(-behind, costs);
    }

    private void passUp(int[] childRow, Leads leads, int[] parentRow) {
        Rows.lowerIfHigh(childRow, TEETH);
        // A comb does not wrap round, so there is nothing to choose beyond its ends.
        Arrays.fill(scratch, 0, TEETH + leads.costs().length - 1, Kernel.SATURATED);
        System.arraycopy(childRow, 0, scratch, -leads.firstLead(), TEETH);
        kernel.addCheapest(parentRow, TEETH, scratch, 0, leads.costs());
    }

    private int pickChild(int[] row, int parentTooth, Leads leads, double temperature, RandomGenerator random) {
        int toothOfFirstLead = parentTooth + leads.firstLead();
        int first = Math.max(0, toothOfFirstLead);
        int count = Math.min(TEETH, toothOfFirstLead + leads.costs().length) - first;
        for (int choice = 0; choice < count; choice++) {
            scratch[choice] = row[first + choice] + leads.costs()[first + choice - toothOfFirstLead];
        }
        return first + Rows.draw(scratch, count, temperature, Noise.start(random));
    }
}
