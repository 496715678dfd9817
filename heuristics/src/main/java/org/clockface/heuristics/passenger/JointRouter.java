package org.clockface.heuristics.passenger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.heuristics.internal.Incubator;
import org.clockface.model.Indices;
import org.clockface.model.network.Digraph;
import org.clockface.model.periodic.Activity;
import org.clockface.model.periodic.Passengers;

/**
 * Routes from many origins at once. Each event has a row of distances, one for each origin, and the rows are relaxed
 * along the lines until none changes. That takes about a pass for each change of trains, in vector
 * instructions. One for each thread.
 */
final class JointRouter {

    /** Distances count up from here, so that adding a length to {@link #UNREACHED} cannot overflow. */
    private static final int AT_ORIGIN = Integer.MIN_VALUE;

    private static final int UNREACHED = 0;
    private static final int NONE = -1;
    private static final int MOST_ORIGINS_AT_ONCE = 256;
    private static final int MOST_DISTANCES = 4_000_000;

    /** Vector code is slow until it is compiled, and short rows gain too little from it. */
    private static final int FEWEST_ORIGINS_FOR_VECTORS = 17;

    /**
     * The passengers' graph, laid out for this.
     *
     * @param eventsAlongLines all events, each after the one that its train comes from
     * @param legsInto for each event, with the changes last, so that passengers stay seated if that is no slower
     */
    record Graph(
            Passengers passengers,
            int[] eventsAlongLines,
            int[][] legsInto,
            int[][] tailsInto,
            int[][] pairsOfOrigin,
            int[][] arrivalsOfPair) {

        static Graph of(Passengers passengers) {
            Digraph graph = passengers.graph();
            boolean[] isChange = new boolean[graph.arcCount()];
            List<Activity> activities = passengers.network().activities();
            for (int leg = 0; leg < isChange.length; leg++) {
                isChange[leg] =
                        activities.get(passengers.activityOf(leg)).type().equals(Activity.CHANGE);
            }
            int[][] legsInto = Arrays.stream(Indices.groupedBy(isChange.length, graph.nodeCount(), graph::head))
                    .map(legs -> Arrays.stream(legs)
                            .boxed()
                            .sorted(Comparator.comparing(leg -> isChange[leg]))
                            .mapToInt(leg -> leg)
                            .toArray())
                    .toArray(int[][]::new);
            int[][] tailsInto = Arrays.stream(legsInto)
                    .map(legs -> Arrays.stream(legs).map(graph::tail).toArray())
                    .toArray(int[][]::new);
            int[] previous = Arrays.stream(legsInto)
                    .mapToInt(legs -> legs.length == 0 || isChange[legs[0]] ? NONE : graph.tail(legs[0]))
                    .toArray();
            Map<String, Integer> numberOfOrigin = new HashMap<>();
            int[] originOfPair = passengers.pairs().stream()
                    .mapToInt(pair -> numberOfOrigin.computeIfAbsent(pair.origin(), unused -> numberOfOrigin.size()))
                    .toArray();
            return new Graph(
                    passengers,
                    previousFirst(previous),
                    legsInto,
                    tailsInto,
                    Indices.groupedBy(originOfPair.length, numberOfOrigin.size(), pair -> originOfPair[pair]),
                    IntStream.range(0, originOfPair.length)
                            .mapToObj(passengers::arrivalsOf)
                            .toArray(int[][]::new));
        }

        private static int[] previousFirst(int[] previous) {
            IntStream.Builder order = IntStream.builder();
            BitSet listed = new BitSet();
            List<Integer> backwards = new ArrayList<>();
            for (int last = 0; last < previous.length; last++) {
                for (int event = last; event != NONE && !listed.get(event); event = previous[event]) {
                    listed.set(event);
                    backwards.add(event);
                }
                while (!backwards.isEmpty()) {
                    order.add(backwards.remove(backwards.size() - 1));
                }
            }
            return order.build().toArray();
        }
    }

    /**
     * Everybody on a shortest route.
     *
     * @param total customers times journey time, which is exact
     * @param loads the customers on each leg, which only guide the search
     */
    record Routing(long total, float[] loads) {}

    private final Graph graph;
    private final Lowering lowering;
    private final int width;
    private final int[][] distances;
    private final int[] rowBefore;
    private final long[] changedAtStep;
    private final long[] relaxedAtStep;

    /** For one origin: the distances, the customers who end or pass at each event, and the leg on which they come. */
    private final int[] column;

    private final float[] passing;
    private final int[] placeOfLegInto;
    private final int[] eventsOnRoutes;
    private final boolean[] isListed;

    JointRouter(Graph graph) {
        this.graph = graph;
        int events = graph.legsInto().length;
        int origins = Math.min(graph.pairsOfOrigin().length, MOST_ORIGINS_AT_ONCE);
        int atOnce = Math.max(1, Math.min(origins, MOST_DISTANCES / Math.max(1, events)));
        boolean usesVectors = atOnce >= FEWEST_ORIGINS_FOR_VECTORS && Incubator.hasVectors();
        lowering = usesVectors
                ? Incubator.create(Lowering.class, Lowering.class, "VectorLowering")
                : Lowering::inPlainLoop;
        width = usesVectors ? atOnce + Math.floorMod(-atOnce, Lowering.MOST_LANES) : atOnce;
        distances = new int[events][width];
        rowBefore = new int[width];
        changedAtStep = new long[events];
        relaxedAtStep = new long[events];
        column = new int[events];
        passing = new float[events];
        placeOfLegInto = new int[events];
        eventsOnRoutes = new int[events];
        isListed = new boolean[events];
    }

    Routing route(int[] lengthOfLeg) {
        int[][] pairsOfOrigin = graph.pairsOfOrigin();
        float[] loads = new float[lengthOfLeg.length];
        long total = 0;
        for (int first = 0; first < pairsOfOrigin.length; first += width) {
            int count = Math.min(width, pairsOfOrigin.length - first);
            begin(first, count);
            relaxUntilStable(lengthOfLeg);
            for (int place = 0; place < count; place++) {
                total += load(pairsOfOrigin[first + place], place, lengthOfLeg, loads);
            }
        }
        return new Routing(total, loads);
    }

    private void begin(int firstOrigin, int count) {
        for (int[] row : distances) {
            Arrays.fill(row, UNREACHED);
        }
        Arrays.fill(changedAtStep, 0);
        Arrays.fill(relaxedAtStep, 0);
        for (int place = 0; place < count; place++) {
            for (int departure : graph.passengers().departuresOf(graph.pairsOfOrigin()[firstOrigin + place][0])) {
                distances[departure][place] = AT_ORIGIN;
                changedAtStep[departure] = 1;
            }
        }
    }

    private void relaxUntilStable(int[] lengthOfLeg) {
        long step = 1;
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int event : graph.eventsAlongLines()) {
                changed |= relax(event, ++step, lengthOfLeg);
            }
        }
    }

    /** Over the legs whose tails have changed since the last time. Returns whether the event's row has changed. */
    private boolean relax(int event, long step, int[] lengthOfLeg) {
        int[] tails = graph.tailsInto()[event];
        int[] row = distances[event];
        boolean isTouched = false;
        for (int index = 0; index < tails.length; index++) {
            if (changedAtStep[tails[index]] > relaxedAtStep[event]) {
                if (!isTouched) {
                    System.arraycopy(row, 0, rowBefore, 0, width);
                    isTouched = true;
                }
                lowering.lower(row, distances[tails[index]], lengthOfLeg[graph.legsInto()[event][index]]);
            }
        }
        relaxedAtStep[event] = step;
        boolean hasChanged = isTouched && !Arrays.equals(row, rowBefore);
        if (hasChanged) {
            changedAtStep[event] = step;
        }
        return hasChanged;
    }

    /** Adds one origin's customers to the loads, and returns their total journey time. */
    private long load(int[] pairs, int place, int[] lengthOfLeg, float[] loads) {
        for (int event = 0; event < column.length; event++) {
            column[event] = distances[event][place];
        }
        long total = 0;
        int listed = 0;
        for (int pair : pairs) {
            int arrival = nearestOf(graph.arrivalsOfPair()[pair]);
            long customers = graph.passengers().customers(pair);
            total += customers * ((long) column[arrival] - AT_ORIGIN);
            listed = listRouteTo(arrival, listed, lengthOfLeg);
            passing[arrival] += (float) customers;
        }
        while (listed > 0) {
            int event = eventsOnRoutes[--listed];
            if (placeOfLegInto[event] != NONE) {
                loads[graph.legsInto()[event][placeOfLegInto[event]]] += passing[event];
                passing[graph.tailsInto()[event][placeOfLegInto[event]]] += passing[event];
            }
            passing[event] = 0;
            isListed[event] = false;
        }
        return total;
    }

    private int nearestOf(int[] events) {
        int nearest = events[0];
        for (int event : events) {
            nearest = column[event] < column[nearest] ? event : nearest;
        }
        return nearest;
    }

    /** Lists the events of a route that are new, each after the one that it is reached from. Returns the new count. */
    private int listRouteTo(int arrival, int listedBefore, int[] lengthOfLeg) {
        int listed = listedBefore;
        int event = arrival;
        while (!isListed[event]) {
            isListed[event] = true;
            eventsOnRoutes[listed++] = event;
            placeOfLegInto[event] = tightLegInto(event, lengthOfLeg);
            event = placeOfLegInto[event] == NONE ? event : graph.tailsInto()[event][placeOfLegInto[event]];
        }
        // A cycle of legs without any length leads back into the new events, and is cut so that no load is left over.
        for (int index = listedBefore; index < listed; index++) {
            if (eventsOnRoutes[index] == event) {
                placeOfLegInto[eventsOnRoutes[listed - 1]] = NONE;
            }
        }
        for (int low = listedBefore, high = listed - 1; low < high; low++, high--) {
            int swapped = eventsOnRoutes[low];
            eventsOnRoutes[low] = eventsOnRoutes[high];
            eventsOnRoutes[high] = swapped;
        }
        return listed;
    }

    /** The place, among the legs into an event, of the first that lies on a shortest route. */
    private int tightLegInto(int event, int[] lengthOfLeg) {
        int[] tails = graph.tailsInto()[event];
        for (int index = 0; index < tails.length && column[event] != AT_ORIGIN; index++) {
            if (column[tails[index]] + lengthOfLeg[graph.legsInto()[event][index]] == column[event]) {
                return index;
            }
        }
        return NONE;
    }
}
