package org.clockface.heuristics.periodic;

import org.clockface.model.Divisors;

/** Arithmetic on the clock, for the inner loops of the moves. */
final class Periods {

    private Periods() {}

    /** Takes off one period if there is one, which fully reduces a time from 0 to below two periods. */
    static int wrap(int time, int period) {
        return raised(time - period, period);
    }

    /** Reduces any time. Most are within two periods of zero, and for those it spares the slow division. */
    static int reduce(int time, int period) {
        int near = raised(raised(raised(time - period, period), period), period);
        return near >= 0 && near < period ? near : raised(time % period, period);
    }

    /** Adds one period to a negative time, without a branch for the processor to guess. */
    private static int raised(int time, int period) {
        return time + (period & (time >> (Integer.SIZE - 1)));
    }

    static int gcd(int period, int other) {
        return other % period == 0 ? period : (int) Divisors.gcd(period, other);
    }

    static int lcm(int one, int other) {
        return one % other == 0 ? one : Math.multiplyExact(one / gcd(one, other), other);
    }
}
