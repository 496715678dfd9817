package org.clockface.heuristics.periodic;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API. Four vectors are kept in registers at a time, to hide the latency of each. */
final class VectorKernel implements Kernel {

    private static final VectorSpecies<Integer> SPECIES =
            4 * IntVector.SPECIES_PREFERRED.length() <= BLOCK ? IntVector.SPECIES_PREFERRED : IntVector.SPECIES_512;
    private static final int LANES = SPECIES.length();
    private static final int[] TIMES_BEFORE_ZERO = IntStream.range(-LANES, 0).toArray();

    @Override
    public String name() {
        return "vector, " + LANES + " lanes";
    }

    /** Each vector of a row is the one before it plus the rises, so a step is noted once in every lane. */
    @Override
    public void noteSteps(int[] rises, int[] places, int[] heights) {
        for (int step = 0; step < heights.length; step++) {
            IntVector.fromArray(SPECIES, rises, places[step]).add(heights[step]).intoArray(rises, places[step]);
        }
    }

    @Override
    public void climb(int[] row, int length, int[] rises, int first, int base, int slope) {
        IntVector level =
                IntVector.fromArray(SPECIES, TIMES_BEFORE_ZERO, 0).mul(slope).add(base);
        IntVector ramp = IntVector.broadcast(SPECIES, LANES * slope);
        for (int time = 0; time < length; time += 4 * LANES) {
            int at = first + time;
            level = level.add(ramp).add(IntVector.fromArray(SPECIES, rises, at));
            level.intoArray(row, time);
            level = level.add(ramp).add(IntVector.fromArray(SPECIES, rises, at + LANES));
            level.intoArray(row, time + LANES);
            level = level.add(ramp).add(IntVector.fromArray(SPECIES, rises, at + 2 * LANES));
            level.intoArray(row, time + 2 * LANES);
            level = level.add(ramp).add(IntVector.fromArray(SPECIES, rises, at + 3 * LANES));
            level.intoArray(row, time + 3 * LANES);
        }
    }

    @Override
    public void addCheapest(int[] row, int length, int[] source, int offset, int[] costs) {
        IntVector saturated = IntVector.broadcast(SPECIES, SATURATED);
        for (int time = 0; time < length; time += 4 * LANES) {
            IntVector first = saturated;
            IntVector second = saturated;
            IntVector third = saturated;
            IntVector fourth = saturated;
            for (int step = 0; step < costs.length; step++) {
                IntVector cost = IntVector.broadcast(SPECIES, costs[step]);
                int at = offset + time + step;
                first = first.min(IntVector.fromArray(SPECIES, source, at).add(cost));
                second = second.min(
                        IntVector.fromArray(SPECIES, source, at + LANES).add(cost));
                third = third.min(
                        IntVector.fromArray(SPECIES, source, at + 2 * LANES).add(cost));
                fourth = fourth.min(
                        IntVector.fromArray(SPECIES, source, at + 3 * LANES).add(cost));
            }
            // Written out: a vector that is passed to a method which is not inlined goes to the heap.
            first = first.add(IntVector.fromArray(SPECIES, row, time));
            second = second.add(IntVector.fromArray(SPECIES, row, time + LANES));
            third = third.add(IntVector.fromArray(SPECIES, row, time + 2 * LANES));
            fourth = fourth.add(IntVector.fromArray(SPECIES, row, time + 3 * LANES));
            first.min(saturated).intoArray(row, time);
            second.min(saturated).intoArray(row, time + LANES);
            third.min(saturated).intoArray(row, time + 2 * LANES);
            fourth.min(saturated).intoArray(row, time + 3 * LANES);
        }
    }

    @Override
    public int distance(int[] one, int[] other, int[] weights, int cap) {
        IntVector total = IntVector.zero(SPECIES);
        for (int index = 0; index < weights.length; index += LANES) {
            IntVector difference =
                    IntVector.fromArray(SPECIES, one, index).sub(IntVector.fromArray(SPECIES, other, index));
            total = total.add(difference.abs().min(cap).mul(IntVector.fromArray(SPECIES, weights, index)));
        }
        return total.reduceLanes(VectorOperators.ADD);
    }
}
