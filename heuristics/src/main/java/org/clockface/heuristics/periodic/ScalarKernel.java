package org.clockface.heuristics.periodic;

/** The kernel in plain loops, for a JVM without the Vector API. */
final class ScalarKernel implements Kernel {

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public void noteSteps(int[] rises, int[] places, int[] heights) {
        for (int step = 0; step < heights.length; step++) {
            rises[places[step]] += heights[step];
        }
    }

    @Override
    public void climb(int[] row, int length, int[] rises, int first, int base, int slope) {
        int level = base - slope;
        for (int time = 0; time < length; time++) {
            level += slope + rises[first + time];
            row[time] = level;
        }
    }

    @Override
    public void addCheapest(int[] row, int length, int[] source, int offset, int[] costs) {
        for (int time = 0; time < length; time++) {
            int cheapest = SATURATED;
            for (int step = 0; step < costs.length; step++) {
                cheapest = Math.min(cheapest, source[offset + time + step] + costs[step]);
            }
            row[time] = Math.min(SATURATED, row[time] + cheapest);
        }
    }

    @Override
    public int distance(int[] one, int[] other, int[] weights, int cap) {
        int total = 0;
        for (int index = 0; index < weights.length; index++) {
            total += weights[index] * Math.min(cap, Math.abs(one[index] - other[index]));
        }
        return total;
    }
}
