package org.clockface.heuristics.passenger;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** On the Vector API. Rows are too short for the loop that the compiler would make of the plain form. */
final class VectorLowering implements Lowering {
    private static final VectorSpecies<Integer> SPECIES =
            IntVector.SPECIES_PREFERRED.length() <= MOST_LANES ? IntVector.SPECIES_PREFERRED : IntVector.SPECIES_512;

    @Override
    public void lower(int[] row, int[] tailRow, int length) {
        IntVector lengths = IntVector.broadcast(SPECIES, length);
        for (int place = 0; place < row.length; place += SPECIES.length()) {
            IntVector.fromArray(SPECIES, tailRow, place)
                    .add(lengths)
                    .min(IntVector.fromArray(SPECIES, row, place))
                    .intoArray(row, place);
        }
    }
}
