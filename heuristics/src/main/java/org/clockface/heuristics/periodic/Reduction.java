package org.clockface.heuristics.periodic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.model.periodic.Timetable;

/**
 * Shrinks an instance without changing its optimum, and keeps the way back. Fixed activities are contracted, parallel
 * ones merged into a narrow one's table, and events with only one or two narrow neighbours are timed last.
 */
final class Reduction {

    /** A link has a table with an entry for each slack, so wider activities stay arcs. */
    private static final int WIDEST_NARROW_SLACK = 1023;

    /** Joining two links takes the product of their windows. */
    private static final int LONGEST_WINDOW = 1024;

    /** An event that was taken out, with its links as seen from it. */
    private record Removed(int event, List<Link> links) {}

    private final Contraction contraction;
    private final List<Map<Integer, Link>> linksAt = new ArrayList<>();
    private final List<List<PeriodicArc>> arcsAt = new ArrayList<>();
    private final Deque<Removed> lastRemovedFirst = new ArrayDeque<>();
    private final int[] eventOfNode;
    private final Network network;
    private long constantCost;
    private boolean contradictory;

    /** Every arc must matter. */
    Reduction(int events, List<PeriodicArc> arcs) {
        contraction = new Contraction(events, arcs);
        for (int event = 0; event < events; event++) {
            linksAt.add(new TreeMap<>());
            arcsAt.add(new ArrayList<>());
        }
        arcs.stream()
                .map(contraction::betweenLeaders)
                .sorted(Comparator.comparingInt(PeriodicArc::maxSlack))
                .forEach(this::add);

        Deque<Integer> candidates =
                IntStream.range(0, events).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!candidates.isEmpty() && !contradictory) {
            removeIfSimple(candidates.poll()).forEach(link -> candidates.add(link.to()));
        }
        eventOfNode = IntStream.range(0, events)
                .filter(event ->
                        !linksAt.get(event).isEmpty() || !arcsAt.get(event).isEmpty())
                .toArray();
        network = whatIsLeft();
    }

    /** Whether the reduction ran into activities that no timetable satisfies together. */
    boolean isContradictory() {
        return contradictory;
    }

    /** What every timetable costs on top of its cost in the network. */
    long constantCost() {
        return constantCost;
    }

    Network network() {
        return network;
    }

    int eventOf(int node) {
        return eventOfNode[node];
    }

    int[] reduce(Timetable timetable) {
        int[] times = new int[eventOfNode.length];
        Arrays.setAll(times, node -> Math.floorMod(timetable.time(eventOfNode[node]), network.periods()[node]));
        return times;
    }

    /** The best timetable in which the network's nodes have these times. */
    Timetable inflate(int[] nodeTimes) {
        int[] times = new int[linksAt.size()];
        for (int node = 0; node < eventOfNode.length; node++) {
            times[eventOfNode[node]] = nodeTimes[node];
        }
        for (Removed removed : lastRemovedFirst) {
            times[removed.event()] = bestTime(removed.links(), times);
        }
        return contraction.expand(times);
    }

    private Network whatIsLeft() {
        int[] nodeOfEvent = new int[linksAt.size()];
        for (int node = 0; node < eventOfNode.length; node++) {
            nodeOfEvent[eventOfNode[node]] = node;
        }
        List<Link> links = new ArrayList<>();
        List<PeriodicArc> arcs = new ArrayList<>();
        for (int event : eventOfNode) {
            int node = nodeOfEvent[event];
            for (Link link : linksAt.get(event).values()) {
                if (link.from() == event) {
                    links.add(link.between(node, nodeOfEvent[link.to()]));
                }
            }
            for (PeriodicArc arc : arcsAt.get(event)) {
                if (arc.from() == event) {
                    arcs.add(arc.between(node, nodeOfEvent[arc.to()], arc.offset()));
                }
            }
        }
        return new Network(eventOfNode.length, links, arcs);
    }

    /** Tries the first link's window wherever it recurs, until the two links are in step again. */
    private static int bestTime(List<Link> links, int[] times) {
        Link first = links.get(0);
        int period = Periods.lcm(first.period(), links.get(links.size() - 1).period());
        int bestTime = 0;
        long leastCost = Long.MAX_VALUE;
        for (int lap = 0; lap < period; lap += first.period()) {
            for (int step = 0; step < first.costs().length; step++) {
                int time = Math.floorMod(times[first.to()] - first.offset() - step + lap, period);
                long cost = 0;
                for (Link link : links) {
                    cost += link.cost(time, times[link.to()]);
                }
                if (cost < leastCost) {
                    leastCost = cost;
                    bestTime = time;
                }
            }
        }
        return bestTime;
    }

    /** Arcs come narrowest first, so a link's window is that of the narrowest activity between its ends. */
    private void add(PeriodicArc arc) {
        Link parallel = linksAt.get(arc.from()).get(arc.to());
        if (arc.from() == arc.to()) {
            int slack = arc.slack(0, 0);
            contradictory |= slack > arc.maxSlack();
            constantCost += slack * arc.weight();
        } else if (parallel != null && parallel.canAbsorb(arc.period())) {
            put(parallel.plus(arc));
        } else if (parallel == null && 2 * arc.maxSlack() < arc.period() && arc.maxSlack() <= WIDEST_NARROW_SLACK) {
            putAbsorbingParallels(Link.of(arc));
        } else {
            keepAsArc(arc);
        }
    }

    private void keepAsArc(PeriodicArc arc) {
        arcsAt.get(arc.from()).add(arc);
        arcsAt.get(arc.to()).add(arc);
    }

    private void put(Link link) {
        contradictory |= link.leastCost() >= Link.FORBIDDEN;
        linksAt.get(link.from()).put(link.to(), link);
        linksAt.get(link.to()).put(link.from(), link);
    }

    /** Takes out a leaf, or the middle of a chain, and returns the links that it had. */
    private List<Link> removeIfSimple(int event) {
        if (!arcsAt.get(event).isEmpty() || linksAt.get(event).size() > 2) {
            return List.of();
        }
        List<Link> links = linksAt.get(event).values().stream()
                .map(link -> link.leaving(event))
                .toList();
        if (links.isEmpty() || (links.size() == 2 && !canJoin(links.get(0), links.get(1)))) {
            return List.of();
        }
        linksAt.get(event).clear();
        links.forEach(link -> linksAt.get(link.to()).remove(event));
        lastRemovedFirst.push(new Removed(event, links));
        if (links.size() == 1) {
            constantCost += links.get(0).leastCost();
        } else {
            Link arriving = links.get(0).leaving(links.get(0).to());
            putAbsorbingParallels(arriving.followedBy(links.get(1)));
        }
        return links;
    }

    /** Two nodes have one link at most, so the joined link must merge with any that is there already. */
    private boolean canJoin(Link one, Link other) {
        int joinedPeriod = Periods.gcd(one.period(), other.period());
        Link parallel = linksAt.get(one.to()).get(other.to());
        boolean merges = parallel == null || parallel.canAbsorb(joinedPeriod) || joinedPeriod % parallel.period() == 0;
        return merges && one.costs().length + other.costs().length <= LONGEST_WINDOW;
    }

    private void putAbsorbingParallels(Link link) {
        Link parallel = linksAt.get(link.from()).get(link.to());
        Link merged = parallel == null ? link : parallel.plus(link);
        // One end may be a hub, so the other's arcs are looked through.
        List<PeriodicArc> atTail = arcsAt.get(link.from());
        List<PeriodicArc> atHead = arcsAt.get(link.to());
        for (PeriodicArc arc : List.copyOf(atTail.size() <= atHead.size() ? atTail : atHead)) {
            if (arc.joins(link.from(), link.to()) && merged.canAbsorb(arc.period())) {
                merged = merged.plus(arc);
                atTail.remove(arc);
                atHead.remove(arc);
            }
        }
        put(merged);
    }
}
