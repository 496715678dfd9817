package org.clockface.heuristics.periodic;

/**
 * Evenly spaced shifts, among which a move chooses. A short period has a tooth for every shift. A long one is combed
 * coarsely first, and then more finely around the tooth that was chosen, so the work grows only with its logarithm.
 *
 * @param firstShift the shift at the first tooth
 * @param stride from one tooth to the next
 * @param teeth how many there are
 */
record Comb(int firstShift, int stride, int teeth) {

    /** Up to this period, every time is tried. No comb has more teeth. */
    static final int LONGEST_SHORT_PERIOD = 256;

    /** The teeth of a comb for a long period. The middle one leaves the times as they are. */
    static final int TEETH = Kernel.BLOCK;

    static final int MIDDLE = TEETH / 2;

    /** Bounds are mostly round numbers, and such a share of a period is likely to be one too. */
    private static final int STRIDES_PER_PERIOD = 60;

    static boolean isShort(int period) {
        return period <= LONGEST_SHORT_PERIOD;
    }

    /** A comb that reaches all round the clock. */
    static Comb spanning(int period) {
        return isShort(period) ? new Comb(0, 1, period) : centred(strideFor(period));
    }

    static int strideFor(int period) {
        return isShort(period) ? 1 : strides(period, STRIDES_PER_PERIOD);
    }

    /** How many strides it takes to cover a distance that is not negative. */
    static int strides(int distance, int stride) {
        return stride == 1 ? distance : (distance + stride - 1) / stride;
    }

    boolean isFinest() {
        return stride == 1;
    }

    /** A comb that reaches halfway to the next tooth of this one, on either side. */
    Comb finer() {
        return centred(strides(stride, TEETH));
    }

    int shiftAt(int tooth) {
        return firstShift + tooth * stride;
    }

    private static Comb centred(int stride) {
        return new Comb(-MIDDLE * stride, stride, TEETH);
    }
}
