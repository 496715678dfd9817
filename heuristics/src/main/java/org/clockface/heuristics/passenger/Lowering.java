package org.clockface.heuristics.passenger;

/** The inner loop of the {@link JointRouter}. */
@FunctionalInterface
interface Lowering {

    /** The vector form needs rows whose length is a multiple of this. */
    int MOST_LANES = 16;

    /** {@code row[i] = min(row[i], tailRow[i] + length)}. */
    void lower(int[] row, int[] tailRow, int length);

    static void inPlainLoop(int[] row, int[] tailRow, int length) {
        for (int place = 0; place < row.length; place++) {
            row[place] = Math.min(row[place], tailRow[place] + length);
        }
    }
}
