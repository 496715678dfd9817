package org.clockface.instances.station;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.clockface.model.station.Layout;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * Algorithm 3.1: every path of an itinerary through a double vertex graph that passes no node twice and holds no
 * forbidden fragment. Distances to the goal take the place of its flags for bad vertices, and put short paths first.
 * A train that returns to a place, as on a ring, may pass a node once between each two stops.
 */
final class PathFinder {

    /** Loops in a layout can make dead ends that distances do not foresee, and exponentially many of them. */
    private static final int MOST_STEPS = 3_000_000;

    private static final int LONGEST_PATH = 1000;

    /**
     * A way through the layout.
     *
     * @param id the tracks that it takes wherever it has a choice
     * @param runs in order
     * @param runsBeforeStop for each stop of the itinerary
     */
    record Way(String id, List<TrackRun> runs, List<Integer> runsBeforeStop) {}

    /**
     * What the search found.
     *
     * @param ways in the order found
     * @param complete false if the cap or the limit on steps cut it short
     */
    record Found(List<Way> ways, boolean complete) {}

    /** About to leave a vertex, with this many stops behind. A walk has one object for each. */
    private static final class State {
        final int stopsPassed;

        /** Those from which the goal can be reached, the shortest first. */
        final List<Move> moves = new ArrayList<>();

        State(int stopsPassed) {
            this.stopsPassed = stopsPassed;
        }
    }

    /**
     * A run along one track.
     *
     * @param next where it leads, if the train stops at its end when that is a node of the next stop
     * @param passing where it leads if the train does not
     */
    private record Move(TrackRun run, State from, State next, State passing) {}

    private final Map<String, List<TrackRun>> runsFrom = new LinkedHashMap<>();
    private final Set<List<String>> forbidden = new HashSet<>();
    private final Set<Integer> fragmentLengths = new TreeSet<>();

    /** A fragment is a sequence of nodes, and is forbidden in both directions. */
    PathFinder(List<Layout.Track> tracks, Collection<List<String>> fragments) {
        for (Layout.Track track : tracks) {
            runsFrom.computeIfAbsent(nameOf(track.from()), end -> new ArrayList<>())
                    .add(new TrackRun(track, true));
            if (!track.oneWay()) {
                runsFrom.computeIfAbsent(nameOf(track.to()), end -> new ArrayList<>())
                        .add(new TrackRun(track, false));
            }
        }
        for (List<String> fragment : fragments) {
            List<String> reversed = new ArrayList<>(fragment);
            Collections.reverse(reversed);
            forbidden.addAll(List.of(fragment, reversed));
            fragmentLengths.add(fragment.size());
        }
    }

    Found find(Itinerary itinerary, int mostWays) {
        return new Walk(itinerary, mostWays).all();
    }

    /** The key of a vertex. A cold JVM takes longer over a record's first hash than over all of these. */
    private static String nameOf(Layout.End vertex) {
        return vertex.side() + " " + vertex.node();
    }

    /** The depth-first search for one itinerary. */
    private final class Walk {
        private final List<Itinerary.Stop> stops;
        private final int mostWays;
        private final State arrived;

        /** By the number of stops passed, as are the visited nodes. */
        private final List<Map<String, State>> states = new ArrayList<>();

        private final List<Set<String>> visited = new ArrayList<>();
        private final List<Move> firstMoves;
        private final List<Way> ways = new ArrayList<>();
        private final List<TrackRun> runs = new ArrayList<>();
        private final List<Integer> runsBeforeStop = new ArrayList<>(List.of(0));
        private final List<String> nodes = new ArrayList<>();
        private final List<String> choices = new ArrayList<>();
        private int steps;
        private boolean cutShort;

        Walk(Itinerary itinerary, int mostWays) {
            stops = itinerary.stops();
            this.mostWays = mostWays;
            arrived = new State(stops.size());
            List<String> named =
                    stops.stream().flatMap(stop -> stop.nodes().stream()).toList();
            boolean returns = Set.copyOf(named).size() < named.size();
            for (int passed = 0; passed <= stops.size(); passed++) {
                states.add(new HashMap<>());
                visited.add(returns || passed == 0 ? new HashSet<>() : visited.get(0));
            }
            List<Move> moves = movesToGoal();
            moves.forEach(move -> move.from().moves.add(move));
            firstMoves = moves.stream()
                    .filter(move -> move.from().stopsPassed == 1
                            && stops.get(0).nodes().contains(move.run().start().node()))
                    .toList();
        }

        Found all() {
            for (Move move : firstMoves) {
                String node = move.run().start().node();
                nodes.add(node);
                visited.get(1).add(node);
                if (!endsInForbiddenFragment()) {
                    stopOrPass(move, firstMoves.size() > 1);
                }
                nodes.clear();
                visited.get(1).clear();
            }
            return new Found(ways, !cutShort);
        }

        /** Where a place has several nodes in a row, as a long platform does, the train may stop at a later one. */
        private void stopOrPass(Move move, boolean isChoice) {
            int choicesBefore = choices.size();
            if (isChoice) {
                choices.add(move.run().track().id());
            }
            take(move.run(), move.next());
            boolean mayPass = move.next() != move.passing()
                    && stops.get(move.from().stopsPassed).nodes().size() > 1
                    && !move.passing().moves.isEmpty();
            if (mayPass) {
                choices.add("past " + move.run().end().node());
                take(move.run(), move.passing());
            }
            shorten(choices, choicesBefore);
        }

        private void take(TrackRun run, State next) {
            String node = run.end().node();
            cutShort |= ++steps > MOST_STEPS || runs.size() >= LONGEST_PATH;
            if (cutShort || !visited.get(next.stopsPassed).add(node)) {
                return;
            }
            int stopsBefore = runsBeforeStop.size();
            nodes.add(node);
            runs.add(run);
            if (next.stopsPassed > stopsBefore) {
                runsBeforeStop.add(runs.size());
            }
            if (!endsInForbiddenFragment()) {
                goOn(next);
            }
            shorten(runsBeforeStop, stopsBefore);
            shorten(runs, runs.size() - 1);
            shorten(nodes, nodes.size() - 1);
            visited.get(next.stopsPassed).remove(node);
        }

        private static void shorten(List<?> list, int size) {
            while (list.size() > size) {
                list.remove(list.size() - 1);
            }
        }

        private void goOn(State state) {
            if (state == arrived) {
                keep();
            }
            for (Move move : state.moves) {
                stopOrPass(move, state.moves.size() > 1);
            }
        }

        private void keep() {
            if (ways.size() == mostWays) {
                cutShort = true;
                return;
            }
            String id = choices.isEmpty() ? "only" : String.join("/", choices);
            ways.add(new Way(id, List.copyOf(runs), List.copyOf(runsBeforeStop)));
        }

        private boolean endsInForbiddenFragment() {
            for (int length : fragmentLengths) {
                if (length <= nodes.size() && forbidden.contains(nodes.subList(nodes.size() - length, nodes.size()))) {
                    return true;
                }
            }
            return false;
        }

        /** Every move from which the goal can be reached, those with the shortest way there first. */
        private List<Move> movesToGoal() {
            List<Move> moves = new ArrayList<>();
            for (int passed = 1; passed < stops.size(); passed++) {
                for (List<TrackRun> fromOneVertex : runsFrom.values()) {
                    for (TrackRun run : fromOneVertex) {
                        moves.add(move(run, passed));
                    }
                }
            }
            Graph<State, DefaultWeightedEdge> backwards = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
            backwards.addVertex(arrived);
            for (Move move : moves) {
                Graphs.addEdgeWithVertices(
                        backwards, move.next(), move.from(), move.run().track().lengthMetres());
            }
            SingleSourcePaths<State, DefaultWeightedEdge> toGoal =
                    new DijkstraShortestPath<>(backwards).getPaths(arrived);
            ToDoubleFunction<Move> metresToGo =
                    move -> move.run().track().lengthMetres() + toGoal.getWeight(move.next());
            moves.removeIf(move -> Double.isInfinite(metresToGo.applyAsDouble(move)));
            moves.sort(Comparator.comparingDouble(metresToGo));
            return moves;
        }

        private Move move(TrackRun run, int stopsPassed) {
            boolean endsAtStop =
                    stops.get(stopsPassed).nodes().contains(run.end().node());
            State passing = state(run.onward(), stopsPassed);
            State next = endsAtStop ? state(run.onward(), stopsPassed + 1) : passing;
            return new Move(run, state(run.start(), stopsPassed), next, passing);
        }

        private State state(Layout.End vertex, int stopsPassed) {
            return stopsPassed == stops.size()
                    ? arrived
                    : states.get(stopsPassed).computeIfAbsent(nameOf(vertex), unused -> new State(stopsPassed));
        }
    }
}
