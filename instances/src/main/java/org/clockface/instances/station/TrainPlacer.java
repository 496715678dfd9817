package org.clockface.instances.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.clockface.model.InputException;
import org.clockface.model.Settings;
import org.clockface.model.station.Route;

/**
 * Gives each train of a synthetic throat an itinerary and a start at which one of its routes is free of those planted
 * for the others, so there is a routing. Among such starts it takes the one nearest to the density of conflicts asked
 * for, and goes over all trains a few times, since the first ones had nobody to conflict with.
 */
final class TrainPlacer {

    private static final int PASSES = 4;
    private static final int OPTIONS_COMPARED = 4;
    private static final int OPTIONS_TRIED = 40;
    private static final int STARTS_TRIED = 60;
    private static final int PLACEMENTS_COMPARED = 200;
    private static final int ROUTES_SAMPLED = 8;

    /** Of missing the number of routes, against missing the density. */
    private static final double ROUTES_WEIGHT = 0.04;

    /** An itinerary that starts at time zero, with its ways. */
    record Option(Itinerary itinerary, List<PathFinder.Way> ways) {}

    /** An option with its start, its planted route, and a sample of its routes to estimate conflicts by. */
    record Placement(Option option, int start, Route planted, List<Route> sample) {}

    private final Settings settings;
    private final RandomGenerator random;
    private final IntFunction<Option> randomOptionOfTrain;
    private final SafetyRule rule;
    private final int period;
    private final int trains;
    private final Map<Integer, Placement> placementOfTrain = new TreeMap<>();

    TrainPlacer(Settings settings, RandomGenerator random, IntFunction<Option> randomOptionOfTrain) {
        this.settings = settings;
        this.random = random;
        this.randomOptionOfTrain = randomOptionOfTrain;
        rule = SafetyRule.succession(settings.get(StationSettings.SUCCESSION));
        period = settings.get(StationGenerator.PERIOD);
        trains = settings.get(StationGenerator.TRAINS);
    }

    List<Placement> placeAll() {
        for (int turn = 0; turn < PASSES * trains; turn++) {
            place(turn % trains);
        }
        if (placementOfTrain.size() < trains) {
            throw new InputException(
                    "only " + placementOfTrain.size() + " of " + trains + " trains found a free time",
                    "Give fewer, more tracks, or a longer period");
        }
        return List.copyOf(placementOfTrain.values());
    }

    private void place(int train) {
        List<Placement> free = new ArrayList<>(
                Stream.ofNullable(placementOfTrain.remove(train)).toList());
        PlacedRoutes planted = new PlacedRoutes(period);
        PlacedRoutes samples = new PlacedRoutes(period);
        int routesLeft = trains * settings.get(StationGenerator.ROUTES);
        for (Placement other : placementOfTrain.values()) {
            planted.add(other.planted(), other.start());
            other.sample().forEach(route -> samples.add(route, other.start()));
            routesLeft -= other.option().ways().size();
        }
        int routesWanted = routesLeft / (trains - placementOfTrain.size());
        for (int tried = 0; tried < OPTIONS_TRIED && free.size() < PLACEMENTS_COMPARED; tried++) {
            free.addAll(freePlacements(optionNear(train, routesWanted), planted));
        }
        double leastMiss = Double.POSITIVE_INFINITY;
        for (Placement placement : free) {
            double conflicts = placement.sample().stream()
                    .mapToInt(route -> samples.conflicts(route, placement.start()))
                    .sum();
            double density = conflicts / Math.max(1, samples.routeCount() * ROUTES_SAMPLED);
            double routesMissed = Math.abs(placement.option().ways().size() - routesWanted);
            double miss = Math.abs(density - settings.get(StationGenerator.DENSITY))
                    + ROUTES_WEIGHT * routesMissed / settings.get(StationGenerator.ROUTES);
            if (miss < leastMiss) {
                leastMiss = miss;
                placementOfTrain.put(train, placement);
            }
        }
    }

    private Option optionNear(int train, int routesWanted) {
        return Stream.generate(() -> randomOptionOfTrain.apply(train))
                .filter(option -> !option.ways().isEmpty())
                .limit(OPTIONS_COMPARED)
                .min(Comparator.comparingInt(option -> Math.abs(option.ways().size() - routesWanted)))
                .orElseThrow();
    }

    private List<Placement> freePlacements(Option option, PlacedRoutes planted) {
        List<Route> sample = Stream.generate(() -> rule.route(
                        option.itinerary(),
                        option.ways().get(random.nextInt(option.ways().size())),
                        UnaryOperator.identity()))
                .limit(ROUTES_SAMPLED)
                .toList();
        List<Placement> free = new ArrayList<>();
        for (int tried = 0; tried < STARTS_TRIED; tried++) {
            int start = random.nextInt(period);
            sample.stream()
                    .filter(route -> planted.conflicts(route, start) == 0)
                    .findFirst()
                    .ifPresent(route -> free.add(new Placement(option, start, route, sample)));
        }
        return free;
    }
}
