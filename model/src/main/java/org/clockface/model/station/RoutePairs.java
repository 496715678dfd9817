package org.clockface.model.station;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.clockface.model.station.BlockUses.Use;

/** How any two routes stand to each other. Routes are numbered through all trains, as options are in choices. */
public final class RoutePairs {

    /** A route's reservations in the order of their blocks' numbers, so that two routes meet in one pass. */
    private record Sorted(int train, Route route, int[] blocks, Reservation[] reservations) {}

    /** Takes the shifts between which two reservations conflict. */
    private interface Meetings {
        void add(int low, int high);
    }

    private final int period;
    private final List<Train> trains;
    private final Delays delays;
    private final Vehicles vehicles;
    private final BitSet impossible = new BitSet();
    private final int[] firstRoute;
    private final List<Sorted> routes = new ArrayList<>();
    private final List<List<Use>> usesOfTrain = new ArrayList<>();
    private final Map<Integer, DelayDifference> differenceOfKinds = new ConcurrentHashMap<>();

    RoutePairs(int period, List<Train> trains, Delays delays, List<Turnround> turnrounds) {
        this.period = period;
        this.trains = trains;
        this.delays = delays;
        vehicles = new Vehicles(period, trains, turnrounds);
        firstRoute = new int[trains.size() + 1];
        Map<String, Integer> numberOfBlock = new HashMap<>();
        for (int train = 0; train < trains.size(); train++) {
            addRoutesOf(train, numberOfBlock);
        }
        for (int train = 0; train < trains.size(); train++) {
            // A train that does not turn round, and is gone within a period, never meets its other runs.
            if (!turnrounds.isEmpty() || secondsInStation(train) > period) {
                routesOf(train).filter(route -> windows(route, route).forbid(0)).forEach(impossible::set);
            }
        }
    }

    /** The number of a train's first route; past the last train, how many routes there are. */
    public int firstRoute(int train) {
        return firstRoute[train];
    }

    IntStream routesOf(int train) {
        return IntStream.range(firstRoute[train], firstRoute[train + 1]);
    }

    List<Use> usesOf(int train) {
        return usesOfTrain.get(train);
    }

    public int trainOf(int route) {
        return routes.get(route).train();
    }

    /** The number of each train's route. */
    public int[] numbers(Routing routing) {
        return IntStream.range(0, trains.size())
                .map(train -> firstRoute[train] + routing.route(train))
                .toArray();
    }

    Routing routing(int[] numbers) {
        return Routing.of(IntStream.range(0, numbers.length)
                .map(train -> numbers[train] - firstRoute[train])
                .toArray());
    }

    /** Whether a route runs into its train's run of another period, or leaves its vehicle in the wrong place for it. */
    public boolean isImpossible(int route) {
        return impossible.get(route);
    }

    Vehicles vehicles() {
        return vehicles;
    }

    /** The shifts of the first route at which it conflicts with the second. */
    public ShiftWindows windows(int route, int otherRoute) {
        Sorted one = routes.get(route);
        Sorted other = routes.get(otherRoute);
        if (vehicles.shareDuty(one.train, other.train)) {
            return windowsWithinDuty(one, other);
        }
        ShiftWindows windows = new ShiftWindows(period);
        findMeetings(one, other, windows::add);
        return windows;
    }

    private ShiftWindows windowsWithinDuty(Sorted one, Sorted other) {
        DutyRoom room = new DutyRoom(period, periodsLater -> vehicles.areOne(one.train, other.train, periodsLater));
        vehicles.standingSeconds(one.train, one.route, other.train, other.route).ifPresent(room::limitLate);
        vehicles.standingSeconds(other.train, other.route, one.train, one.route).ifPresent(room::limitEarly);
        findMeetings(one, other, room::avoid);
        return room.windows();
    }

    private static void findMeetings(Sorted one, Sorted other, Meetings meetings) {
        int from = 0;
        for (int own = 0; own < one.blocks.length; own++) {
            int block = one.blocks[own];
            while (from < other.blocks.length && other.blocks[from] < block) {
                from++;
            }
            for (int met = from; met < other.blocks.length && other.blocks[met] == block; met++) {
                Reservation reservation = one.reservations[own];
                meetings.add(
                        reservation.clearUpTo(other.reservations[met]), reservation.clearFrom(other.reservations[met]));
            }
        }
    }

    /** That delays bring two routes into conflict; 1 if they conflict as planned, as in (4.2). */
    public double conflictProbability(int route, int otherRoute) {
        // Always the same way round, so that rounding cannot tell a pair from its reverse.
        int first = Math.min(route, otherRoute);
        int second = Math.max(route, otherRoute);
        ShiftWindows windows = windows(first, second);
        if (windows.forbid(0)) {
            return 1;
        }
        Train.Kind kind = trains.get(trainOf(first)).kind();
        Train.Kind otherKind = trains.get(trainOf(second)).kind();
        return differenceOfKinds
                .computeIfAbsent(
                        2 * kind.ordinal() + otherKind.ordinal(),
                        key -> new DelayDifference(delays.of(kind), delays.of(otherKind), period))
                .chanceOf(windows);
    }

    /** From the first reservation on any of its routes to the last. */
    private int secondsInStation(int train) {
        int lastEnd = usesOf(train).stream()
                .mapToInt(use -> use.reservation().end())
                .max()
                .orElse(0);
        return lastEnd - trains.get(train).startSeconds();
    }

    /** Routes share most of their reservations, so the train's are sorted once and then dealt out to its routes. */
    private void addRoutesOf(int train, Map<String, Integer> numberOfBlock) {
        for (Route route : trains.get(train).routes()) {
            int count = route.reservations().size();
            routes.add(new Sorted(train, route, new int[count], new Reservation[count]));
        }
        firstRoute[train + 1] = routes.size();
        List<Use> uses = Use.of(train, routesOf(train).toArray(), number -> routes.get(number).route);
        usesOfTrain.add(uses);
        Map<Integer, List<Use>> usesOfBlock = new TreeMap<>();
        for (Use use : uses) {
            int block = numberOfBlock.computeIfAbsent(use.reservation().block(), unused -> numberOfBlock.size());
            usesOfBlock.computeIfAbsent(block, unused -> new ArrayList<>()).add(use);
        }
        int[] dealtCounts = new int[trains.get(train).routes().size()];
        usesOfBlock.forEach((block, ofBlock) -> ofBlock.forEach(use -> deal(use, block, dealtCounts)));
    }

    private void deal(Use use, int block, int[] dealtCounts) {
        for (int route : use.routes()) {
            Sorted sorted = routes.get(route);
            int place = dealtCounts[route - firstRoute[use.train()]]++;
            sorted.blocks[place] = block;
            sorted.reservations[place] = use.reservation();
        }
    }
}
