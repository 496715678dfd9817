package org.clockface.model.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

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
    private final Map<Integer, DelayDifference> differenceOfKinds = new ConcurrentHashMap<>();

    RoutePairs(int period, List<Train> trains, Delays delays, List<Turnround> turnrounds) {
        this.period = period;
        this.trains = trains;
        this.delays = delays;
        vehicles = new Vehicles(period, trains, turnrounds);
        firstRoute = new int[trains.size() + 1];
        Map<String, Integer> numberOfBlock = new HashMap<>();
        for (int train = 0; train < trains.size(); train++) {
            for (Route route : trains.get(train).routes()) {
                routes.add(sorted(train, route, numberOfBlock));
            }
            firstRoute[train + 1] = routes.size();
        }
        for (int route = 0; route < routes.size(); route++) {
            impossible.set(route, windows(route, route).forbid(0));
        }
    }

    /** The number of a train's first route; past the last train, how many routes there are. */
    public int firstRoute(int train) {
        return firstRoute[train];
    }

    IntStream routesOf(int train) {
        return IntStream.range(firstRoute[train], firstRoute[train + 1]);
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

    private static Sorted sorted(int train, Route route, Map<String, Integer> numberOfBlock) {
        List<Reservation> held = route.reservations();
        // A key is a block's number and then a place in the route, since plain numbers sort far quicker than objects.
        long[] keys = new long[held.size()];
        for (int place = 0; place < keys.length; place++) {
            long block = numberOfBlock.computeIfAbsent(held.get(place).block(), unused -> numberOfBlock.size());
            keys[place] = block << Integer.SIZE | place;
        }
        Arrays.sort(keys);
        Sorted sorted = new Sorted(train, route, new int[keys.length], new Reservation[keys.length]);
        for (int index = 0; index < keys.length; index++) {
            sorted.blocks[index] = (int) (keys[index] >> Integer.SIZE);
            sorted.reservations[index] = held.get((int) keys[index]);
        }
        return sorted;
    }
}
