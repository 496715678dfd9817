package org.clockface.heuristics.periodic;

import org.clockface.heuristics.internal.Incubator;
import org.clockface.model.InputException;

/**
 * The inner loops of the search. Both implementations give equal results in the first {@code length} places. The
 * vector one may read and write on to the next multiple of {@link #BLOCK}, so arrays are {@link #padded}.
 */
interface Kernel {

    int BLOCK = 64;

    /** The most numbers that a vector holds. */
    int MOST_LANES = 16;

    /** Costs stop growing here, so that the sum of two never overflows. */
    int SATURATED = (1 << 30) - 1;

    /** Which implementation to use. */
    enum Kind {
        AUTO,
        VECTOR,
        SCALAR
    }

    static Kernel of(Kind kind) {
        boolean available = Incubator.hasVectors();
        if (kind == Kind.VECTOR && !available) {
            throw new InputException(
                    "the vector kernel needs the Vector API", "Start Java with --add-modules=jdk.incubator.vector");
        }
        return kind == Kind.SCALAR || !available
                ? new ScalarKernel()
                : Incubator.create(Kernel.class, Kernel.class, "VectorKernel");
    }

    static int padded(int length) {
        return (length + BLOCK - 1) / BLOCK * BLOCK;
    }

    String name();

    /** Notes a step of each height at its place, for {@link #climb}. It may write up to {@link #MOST_LANES} further. */
    void noteSteps(int[] rises, int[] places, int[] heights);

    /** {@code row[t] = base + slope * t} plus the steps at the places {@code first} to {@code first + t}. */
    void climb(int[] row, int length, int[] rises, int first, int base, int slope);

    /** {@code row[t] += min over step of (source[offset + t + step] + costs[step])}, saturating. */
    void addCheapest(int[] row, int length, int[] source, int offset, int[] costs);

    /** The sum of {@code weights[i] * min(cap, |one[i] - other[i]|)}, which must fit an int. */
    int distance(int[] one, int[] other, int[] weights, int cap);
}
