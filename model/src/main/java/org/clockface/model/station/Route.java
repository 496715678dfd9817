package org.clockface.model.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One way for a train to run, with its times.
 *
 * @param id unique for its train
 * @param reservations kept in the order in which they begin, without void ones
 * @param nodes of the layout that it passes, for pictures; may be empty
 */
public record Route(String id, List<Reservation> reservations, List<String> nodes) {

    private static final Comparator<Reservation> EARLIEST_FIRST = (one, other) -> one.start() == other.start()
            ? Integer.compare(one.end(), other.end())
            : Integer.compare(one.start(), other.start());

    public Route {
        List<Reservation> held = new ArrayList<>(reservations);
        held.removeIf(Reservation::isVoid);
        held.sort(EARLIEST_FIRST);
        reservations = List.copyOf(held);
        nodes = List.copyOf(nodes);
    }

    public static Route of(String id, Reservation... reservations) {
        return new Route(id, List.of(reservations), List.of());
    }
}
