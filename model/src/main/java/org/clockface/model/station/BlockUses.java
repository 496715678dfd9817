package org.clockface.model.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who may want each block, and when. Many routes of a train share a reservation, which is then looked at once. */
public final class BlockUses {

    /** One reservation of one train, with the numbers of all its routes that have it. */
    record Use(int train, Reservation reservation, int[] routes) {

        /** Those of some routes of a train, in the order in which they first occur. */
        static List<Use> of(int train, int[] routes, IntFunction<Route> routeOfNumber) {
            Map<Reservation, Holders> holdersOf = new LinkedHashMap<>();
            for (int route : routes) {
                for (Reservation reservation : routeOfNumber.apply(route).reservations()) {
                    holdersOf
                            .computeIfAbsent(reservation, unused -> new Holders())
                            .add(route);
                }
            }
            List<Use> uses = new ArrayList<>();
            holdersOf.forEach((reservation, holders) ->
                    uses.add(new Use(train, reservation, Arrays.copyOf(holders.routes, holders.count))));
            return uses;
        }
    }

    /** A growing list of routes. Every reservation of a station passes through one, so it is kept bare. */
    private static final class Holders {
        private int[] routes = new int[1];
        private int count;

        void add(int route) {
            if (count == routes.length) {
                routes = Arrays.copyOf(routes, 2 * count);
            }
            routes[count++] = route;
        }
    }

    private final StationProblem problem;
    private final IntPredicate isOffered;
    private final Map<String, List<Use>> usesOfBlock = new LinkedHashMap<>();

    private BlockUses(StationProblem problem, IntPredicate isOffered, IntFunction<List<Use>> usesOfTrain) {
        this.problem = problem;
        this.isOffered = isOffered;
        for (int train = 0; train < problem.trains().size(); train++) {
            for (Use use : usesOfTrain.apply(train)) {
                usesOfBlock
                        .computeIfAbsent(use.reservation().block(), block -> new ArrayList<>())
                        .add(use);
            }
        }
    }

    static BlockUses ofAllRoutes(StationProblem problem) {
        return new BlockUses(problem, route -> true, problem.pairs()::usesOf);
    }

    /** It knows only of these routes of each train, whose numbers ascend. */
    static BlockUses of(StationProblem problem, int[][] offered) {
        return new BlockUses(
                problem,
                route -> Arrays.binarySearch(offered[problem.pairs().trainOf(route)], route) >= 0,
                train -> Use.of(train, offered[train], problem::route));
    }

    /** The routes of other trains that conflict with one, if each train has its delay in seconds. */
    public BitSet conflictsOf(int route, double[] delays) {
        BitSet conflicts = conflictsWithinDuty(route, delays);
        int train = problem.pairs().trainOf(route);
        problem.route(route).reservations().forEach(reservation -> addConflicts(train, reservation, delays, conflicts));
        return conflicts;
    }

    /** The conflict graph without delays: a row for each route, made anew. */
    public BitSet[] graph() {
        double[] onTime = new double[problem.trains().size()];
        BitSet[] rows = IntStream.range(0, problem.routeCount())
                .mapToObj(route -> isOffered.test(route) ? conflictsWithinDuty(route, onTime) : new BitSet(0))
                .toArray(BitSet[]::new);
        for (List<Use> uses : usesOfBlock.values()) {
            for (Use use : uses) {
                BitSet conflicts = conflictsOf(use);
                for (int route : use.routes()) {
                    rows[route].or(conflicts);
                }
            }
        }
        return rows;
    }

    /** The conflicts with the other trains of the same duty, which blocks alone do not decide. */
    BitSet conflictsWithinDuty(int route, double[] delays) {
        RoutePairs pairs = problem.pairs();
        int train = pairs.trainOf(route);
        BitSet conflicts = new BitSet(problem.routeCount());
        for (int other = 0; other < delays.length; other++) {
            if (other != train && pairs.vehicles().shareDuty(train, other)) {
                double shift = delays[train] - delays[other];
                pairs.routesOf(other)
                        .filter(isOffered)
                        .filter(otherRoute -> pairs.windows(route, otherRoute).forbid(shift))
                        .forEach(conflicts::set);
            }
        }
        return conflicts;
    }

    /** Only with the trains of other duties. */
    private BitSet conflictsOf(Use use) {
        BitSet conflicts = new BitSet(problem.routeCount());
        addConflicts(use.train(), use.reservation(), new double[problem.trains().size()], conflicts);
        return conflicts;
    }

    /** The uses of a reservation's block by the trains of other duties. */
    Stream<Use> rivalsOf(int train, Reservation reservation) {
        Vehicles vehicles = problem.pairs().vehicles();
        return usesOfBlock.getOrDefault(reservation.block(), List.of()).stream()
                .filter(other -> !vehicles.shareDuty(train, other.train()));
    }

    IntStream offeredRoutes() {
        return IntStream.range(0, problem.routeCount()).filter(isOffered);
    }

    Map<String, List<Use>> byBlock() {
        return usesOfBlock;
    }

    private void addConflicts(int train, Reservation reservation, double[] delays, BitSet conflicts) {
        Vehicles vehicles = problem.pairs().vehicles();
        for (Use other : usesOfBlock.getOrDefault(reservation.block(), List.of())) {
            double shift = delays[train] - delays[other.train()];
            if (!vehicles.shareDuty(train, other.train())
                    && reservation.conflictsWith(other.reservation(), shift, problem.period())) {
                for (int route : other.routes()) {
                    conflicts.set(route);
                }
            }
        }
    }
}
