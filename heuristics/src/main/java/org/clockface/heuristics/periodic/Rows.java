package org.clockface.heuristics.periodic;

import org.clockface.heuristics.internal.engine.Noise;

/** What both dynamic programmes do with a row, which holds the least cost of a subtree for each choice at its root. */
final class Rows {

    private Rows() {}

    /** Only differences matter, and without this the costs of a large tree would all saturate. */
    static void lowerIfHigh(int[] row, int length) {
        if (row[0] <= 2 * Landscape.PENALTY) {
            return;
        }
        int least = Kernel.SATURATED;
        for (int choice = 0; choice < length; choice++) {
            least = Math.min(least, row[choice]);
        }
        for (int choice = 0; choice < length; choice++) {
            row[choice] -= least;
        }
    }

    /** Adds a penalty to so many times of a row, round the clock. */
    static void penalise(int[] row, int period, int firstTime, int count, int penalty) {
        // Entering a loop costs more than the one step that a short headway needs.
        if (count == 1) {
            raise(row, Periods.wrap(firstTime, period), penalty);
            return;
        }
        for (int step = 0; step < count; step++) {
            raise(row, Periods.wrap(firstTime + step, period), penalty);
        }
    }

    static void raise(int[] row, int time, int cost) {
        row[time] = Math.min(Kernel.SATURATED, row[time] + cost);
    }

    /** The cheapest choice when frozen, and one near it when warm. */
    static int draw(int[] row, int length, double temperature, int noiseStart) {
        int best = 0;
        double leastScore = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < length; choice++) {
            double score = row[choice] - temperature * Noise.at(noiseStart + choice);
            if (score < leastScore) {
                leastScore = score;
                best = choice;
            }
        }
        return best;
    }
}
