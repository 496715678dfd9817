package org.clockface.instances.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.instances.table.Column;
import org.clockface.instances.table.InstanceSettings;
import org.clockface.instances.table.Reading;
import org.clockface.instances.table.Row;
import org.clockface.instances.table.Table;
import org.clockface.instances.table.TableSource;
import org.clockface.model.InputException;
import org.clockface.model.station.Layout;
import org.clockface.model.station.Reservation;
import org.clockface.model.station.Route;
import org.clockface.model.station.StationProblem;
import org.clockface.model.station.Train;

/** The draft timetable, {@code stops}: from it and the layout come each train's routes. */
final class StopsTable {

    static final String NAME = "stops";
    static final Column PLACE = Column.required("place", "node", "stop");
    static final Column ARRIVAL = Column.optional("arrival", "arr");
    static final Column DEPARTURE = Column.optional("departure", "dep");

    private static final int MOST_STOPS = 50;
    private static final int MOST_RESERVATIONS = 5_000_000;

    private final LayoutTables layout;
    private final InstanceSettings settings;
    private final Reading reading;
    private final PathFinder finder;
    private final Map<String, List<Row>> rowsOfTrain;
    private final TrainTable details;
    private final List<String> trainsCutShort = new ArrayList<>();

    /** Routes share most of their reservations, which are then stored once. */
    private final Map<Reservation, Reservation> shared = new HashMap<>();

    StopsTable(TableSource tables, LayoutTables layout, InstanceSettings settings, Reading reading) {
        this.layout = layout;
        this.settings = settings;
        this.reading = reading;
        finder = layout.pathFinder();
        Table table = Table.withHeader(
                tables.require(NAME, reading), List.of(TrainTable.TRAIN, PLACE, ARRIVAL, DEPARTURE), reading);
        rowsOfTrain = table.stream()
                .collect(Collectors.groupingBy(
                        row -> row.text(TrainTable.TRAIN), LinkedHashMap::new, Collectors.toList()));
        TrainTable.requireFewEnough(rowsOfTrain.size(), table);
        details = new TrainTable(tables, settings, rowsOfTrain.keySet(), reading);
        if (settings.get(StationSettings.SAFETY) == StationSettings.Safety.BLOCKS) {
            details.warnOfSuccessions(reading);
        }
    }

    Traffic traffic() {
        List<Stands> trains = new ArrayList<>();
        long routes = 0;
        long reservations = 0;
        for (Map.Entry<String, List<Row>> entry : rowsOfTrain.entrySet()) {
            if (!details.runs(entry.getKey())) {
                continue;
            }
            Row first = entry.getValue().get(0);
            Itinerary itinerary = itinerary(entry.getKey(), entry.getValue());
            Train train = first.placed(() -> train(itinerary));
            trains.add(Stands.atNodes(train, itinerary));
            routes += train.routes().size();
            reservations += train.routes().stream()
                    .mapToLong(route -> route.reservations().size())
                    .sum();
            if (routes > StationProblem.MAX_ROUTES) {
                throw first.error(
                        "the " + routes + " routes so far are past the limit of " + StationProblem.MAX_ROUTES,
                        "Lower max-routes, or forbid fragments");
            }
            if (reservations > MOST_RESERVATIONS) {
                throw first.error(
                        "the routes so far are past the limit of " + MOST_RESERVATIONS + " reservations",
                        "Lower max-routes");
            }
        }
        Optional<String> narrowing = trainsCutShort.stream()
                .min(Comparator.naturalOrder())
                .map(train -> "The search for routes of " + train + (trainsCutShort.size() > 1 ? " and others" : "")
                        + " was cut short by max-routes or by its limit on steps");
        return new Traffic(trains.stream().map(Stands::train).toList(), details.turnrounds(trains), narrowing);
    }

    private Train train(Itinerary itinerary) {
        String id = itinerary.train();
        PathFinder.Found found = finder.find(itinerary, settings.get(StationSettings.MAX_ROUTES));
        if (found.ways().isEmpty()) {
            String places =
                    itinerary.stops().stream().map(Itinerary.Stop::place).collect(Collectors.joining(", "));
            throw new InputException(
                    "no way was found for train " + InputException.quote(id) + " through " + places,
                    "Check the tracks' sides, which are one-way, closed or planned, and the forbidden fragments");
        }
        if (!found.complete()) {
            trainsCutShort.add(id);
            reading.warn("The search for routes of " + id + " was cut short at "
                    + found.ways().size()
                    + ", so better routings may be missed. Raise max-routes, or forbid fragments.");
        }
        int margin = settings.get(StationSettings.MARGIN);
        SafetyRule rule = settings.get(StationSettings.SAFETY) == StationSettings.Safety.BLOCKS
                ? new SafetyRule(
                        true, settings.get(StationSettings.SETUP), settings.get(StationSettings.RELEASE) + margin)
                : SafetyRule.succession(details.succession(id, settings.get(StationSettings.SUCCESSION)) + margin);
        int period = settings.require(StationSettings.PERIOD, "3600");
        List<Route> routes = found.ways().stream()
                .map(way -> rule.route(itinerary, way, held -> sharedCopyOf(held, id, period)))
                .toList();
        boolean fromPlatform = layout.nodesAt(itinerary.stops().get(0).place()).stream()
                .anyMatch(node -> node.kind() == Layout.Kind.PLATFORM);
        return new Train(id, details.kind(id, fromPlatform ? Train.Kind.DEPARTURE : Train.Kind.ARRIVAL), routes);
    }

    private Reservation sharedCopyOf(Reservation reservation, String train, int period) {
        StationProblem.requireFits(train, reservation, period);
        return shared.computeIfAbsent(reservation, same -> same);
    }

    private Itinerary itinerary(String train, List<Row> rows) {
        if (rows.size() < 2 || rows.size() > MOST_STOPS) {
            throw rows.get(0)
                    .error(
                            "train " + InputException.quote(train) + " has " + rows.size() + " rows",
                            "Give it from 2 to " + MOST_STOPS + " stops");
        }
        List<Itinerary.Stop> stops = new ArrayList<>();
        for (Row row : rows) {
            String place = row.text(PLACE);
            Set<String> nodes =
                    layout.nodesAt(place).stream().map(Layout.Node::id).collect(Collectors.toSet());
            if (nodes.isEmpty()) {
                throw row.error(
                        InputException.quote(place) + " is no id or place in the table nodes",
                        "Correct it, or add it there");
            }
            int arrival = time(row, ARRIVAL, DEPARTURE);
            arrival = stops.isEmpty()
                    ? arrival
                    : notBefore(stops.get(stops.size() - 1).departure(), arrival, row);
            stops.add(
                    new Itinerary.Stop(place, nodes, arrival, notBefore(arrival, time(row, DEPARTURE, ARRIVAL), row)));
        }
        return new Itinerary(train, stops);
    }

    /** A clock-face timetable begins again with each period, so a time that falls back lies in the next one. */
    private int notBefore(int earlier, int time, Row row) {
        int period = settings.require(StationSettings.PERIOD, "3600");
        if (time < earlier && (time < 0 || time >= period)) {
            throw row.error("the time " + time + " is before the train's " + earlier, "List a train's stops in order");
        }
        return time >= earlier ? time : earlier + Math.floorMod(time - earlier, period);
    }

    /** A train that passes needs only one of its two times. */
    private static int time(Row row, Column column, Column otherwise) {
        if (row.text(column).isEmpty() && row.text(otherwise).isEmpty()) {
            throw row.error("the stop has neither arrival nor departure", "Give one in seconds");
        }
        int seconds = row.integer(row.text(column).isEmpty() ? otherwise : column);
        return row.placed(() -> Reservation.exclusive(row.text(PLACE), seconds, seconds))
                .start();
    }
}
