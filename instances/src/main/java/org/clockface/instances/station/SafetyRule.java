package org.clockface.instances.station;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.clockface.model.station.Reservation;
import org.clockface.model.station.Route;

/**
 * Turns a way and its timetable into reservations. Between two stops a train runs at constant speed, as the thesis
 * assumes where only passing times are given.
 *
 * @param fixedBlocks section 3.3.1 if true: tracks are held whole. Otherwise section 3.3.2: trains may follow on them
 * @param beforeSeconds how long before the train a node or a fixed block is taken
 * @param afterSeconds how long after the train it is given up; for succession times, that time
 */
record SafetyRule(boolean fixedBlocks, int beforeSeconds, int afterSeconds) {

    static SafetyRule succession(int seconds) {
        return new SafetyRule(false, 0, seconds);
    }

    static String blockOfNode(String node) {
        return "node " + node;
    }

    /** Each reservation passes through the operator, which may give an equal one that other routes have. */
    Route route(Itinerary itinerary, PathFinder.Way way, UnaryOperator<Reservation> sharing) {
        List<Reservation> reservations = new ArrayList<>();
        List<String> nodes = new ArrayList<>(List.of(way.runs().get(0).start().node()));
        List<Itinerary.Stop> stops = itinerary.stops();
        reservations.add(atNode(
                blockOfNode(nodes.get(0)), stops.get(0).arrival(), stops.get(0).departure()));
        for (int stop = 1; stop < stops.size(); stop++) {
            List<TrackRun> leg = way.runs()
                    .subList(
                            way.runsBeforeStop().get(stop - 1),
                            way.runsBeforeStop().get(stop));
            double legMetres =
                    leg.stream().mapToDouble(run -> run.track().lengthMetres()).sum();
            int departure = stops.get(stop - 1).departure();
            int legSeconds = stops.get(stop).arrival() - departure;
            double metres = 0;
            int entered = departure;
            for (int index = 0; index < leg.size(); index++) {
                TrackRun run = leg.get(index);
                boolean stopsHere = index == leg.size() - 1;
                metres += run.track().lengthMetres();
                int left = stopsHere
                        ? stops.get(stop).arrival()
                        : departure + (int) Math.round(legSeconds * metres / legMetres);
                reservations.add(onTrack(run, entered, left));
                reservations.add(
                        atNode(run.endBlock(), left, stopsHere ? stops.get(stop).departure() : left));
                nodes.add(run.end().node());
                entered = left;
            }
        }
        reservations.replaceAll(sharing);
        return new Route(way.id(), reservations, nodes);
    }

    private Reservation atNode(String block, int arrival, int departure) {
        return Reservation.exclusive(block, arrival - beforeSeconds, departure + afterSeconds);
    }

    /** With succession times the nodes keep the distance, and the track only forbids meeting and overtaking. */
    private Reservation onTrack(TrackRun run, int entered, int left) {
        if (fixedBlocks) {
            return Reservation.exclusive(run.fixedBlock(), entered - beforeSeconds, left + afterSeconds);
        }
        return new Reservation(
                run.trackBlock(), entered, left, run.forwards() ? Reservation.Use.FORWARD : Reservation.Use.BACKWARD);
    }
}
