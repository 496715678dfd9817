package org.clockface.model.station;

import org.clockface.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A part of the track that a route takes for a time, in every period.
 *
 * @param block what is taken
 * @param start from this second on
 * @param end up to, but without, this second
 * @param use whether others may be there too
 */
public record Reservation(String block, int start, int end, Use use) {

    /** The largest time, either way. It leaves room to compute with times in an int. */
    public static final int MAX_SECONDS = 100_000_000;

    /** A train that runs along a track may be followed in its direction, though never overtaken. */
    public enum Use {
        EXCLUSIVE,
        FORWARD,
        BACKWARD
    }

    public Reservation {
        if (end < start) {
            throw new InputException(
                    "the reservation of " + InputException.quote(block) + " ends at " + end + ", before its start at "
                            + start,
                    "Swap them, or add the period to the end");
        }
        if (start < -MAX_SECONDS || end > MAX_SECONDS) {
            throw new InputException(
                    "the times " + start + " and " + end + " are past the limit of " + MAX_SECONDS,
                    "Count seconds from the start of the period");
        }
    }

    public static Reservation exclusive(String block, int start, int end) {
        return new Reservation(block, start, end, Use.EXCLUSIVE);
    }

    /** An exclusive one of no length holds nothing. */
    public boolean isVoid() {
        return use == Use.EXCLUSIVE && start == end;
    }

    /** Whether this one, if later by the shift, conflicts with another of the same block in some period. */
    public boolean conflictsWith(Reservation other, double shift, int period) {
        return ShiftWindows.contains(clearUpTo(other), clearFrom(other), shift, period);
    }

    /** Written out, since a station hashes its reservations while the JVM is cold and a record's own way is slow. */
    @Override
    public int hashCode() {
        return ((block.hashCode() * 31 + start) * 31 + end) * 31 + use.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Reservation other
                && start == other.start
                && end == other.end
                && use == other.use
                && block.equals(other.block);
    }

    /** Shifts above this one and below {@link #clearFrom} conflict: Lemmas 4.13 and 4.14. */
    int clearUpTo(Reservation other) {
        return follows(other) ? Math.min(other.start - start, other.end - end) : other.start - end;
    }

    int clearFrom(Reservation other) {
        return follows(other) ? Math.max(other.start - start, other.end - end) : other.end - start;
    }

    private boolean follows(Reservation other) {
        return use != Use.EXCLUSIVE && use == other.use;
    }
}
