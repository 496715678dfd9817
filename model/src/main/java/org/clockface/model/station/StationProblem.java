package org.clockface.model.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.Evaluation;
import org.clockface.model.Fingerprints;
import org.clockface.model.InputException;
import org.clockface.model.Lazy;
import org.clockface.model.Objective;
import org.clockface.model.Problem;
import org.clockface.model.Size;
import org.clockface.model.choices.Choices;
import org.clockface.model.encoding.Encoding;
import org.clockface.model.formulation.Formulation;
import org.clockface.model.parts.Parts;
import org.clockface.model.solving.Relaxation;
import org.clockface.model.solving.Rules;

/**
 * The train routing problem: give each train one of its routes so that no two hold the same track at the same time,
 * in any period, and so that the routing is as stable as the goal can tell.
 */
public final class StationProblem implements Problem<Routing> {

    public static final String NAME = "station";
    public static final int MAX_PERIOD = 604_800;
    public static final int MAX_TRAINS = 500;
    public static final int MAX_ROUTES = 30_000;

    private final int period;
    private final List<Train> trains;
    private final Goal goal;
    private final Delays delays;
    private final Layout layout;
    private final List<Turnround> turnrounds;
    private final Optional<String> narrowing;
    private final RoutePairs pairs;
    private final Lazy<ProbabilityScale> scale = new Lazy<>(() -> new ProbabilityScale(this));
    private final Lazy<BlockUses> blockUses = new Lazy<>(() -> BlockUses.ofAllRoutes(this));
    private final Lazy<PairCosts> pairCosts = new Lazy<>(() -> new PairCosts(this));
    private final Lazy<String> fingerprint = new Lazy<>(this::computeFingerprint);

    /**
     * Makes an instance.
     *
     * @param layout only for pictures
     * @throws InputException if ids repeat, a reservation outlasts the period, or a limit is exceeded
     */
    public StationProblem(int period, List<Train> trains, Goal goal, Delays delays, Layout layout) {
        this(period, trains, goal, delays, layout, List.of(), Optional.empty());
    }

    /**
     * Makes an instance in which trains may turn round. Their reservations grow to hold the vehicle's place meanwhile.
     *
     * @param narrowing says which routes are missing, if the trains do not have all that they could take
     */
    public StationProblem(
            int period,
            List<Train> trains,
            Goal goal,
            Delays delays,
            Layout layout,
            List<Turnround> turnrounds,
            Optional<String> narrowing) {
        this.period = checkedPeriod(period);
        this.turnrounds = List.copyOf(turnrounds);
        this.narrowing = narrowing;
        this.goal = goal;
        this.delays = delays;
        this.layout = layout;
        requireWithinLimits(
                trains.size(),
                trains.stream().mapToLong(train -> train.routes().size()).sum());
        if (trains.isEmpty() || trains.stream().map(Train::id).distinct().count() < trains.size()) {
            throw new InputException(
                    "there are no trains, or two with one id", "Give at least one, each with its own id");
        }
        for (Train train : trains) {
            train.routes()
                    .forEach(route ->
                            route.reservations().forEach(reservation -> requireFits(train.id(), reservation, period)));
        }
        Vehicles.requireValid(trains, turnrounds);
        List<Train> holding = List.copyOf(trains);
        for (Turnround turnround : turnrounds) {
            holding = turnround.withPlaceHeld(holding, period);
        }
        this.trains = holding;
        pairs = new RoutePairs(period, this.trains, delays, turnrounds);
    }

    public static int checkedPeriod(int period) {
        if (period < 1 || period > MAX_PERIOD) {
            throw new InputException("the period cannot be " + period, "Give from 1 to " + MAX_PERIOD + " seconds");
        }
        return period;
    }

    public static void requireWithinLimits(long trainCount, long routeCount) {
        if (trainCount > MAX_TRAINS) {
            throw new InputException(
                    trainCount + " trains are past the limit of " + MAX_TRAINS, "Split the station or the period");
        }
        if (routeCount > MAX_ROUTES) {
            throw new InputException(
                    routeCount + " routes of " + trainCount + " trains are past the limit of " + MAX_ROUTES,
                    "Split the station or the period, or keep fewer routes for each train");
        }
    }

    /** A longer reservation would run into the same train of the next period. */
    public static void requireFits(String train, Reservation reservation, int period) {
        int seconds = reservation.end() - reservation.start();
        if (reservation.use() == Reservation.Use.EXCLUSIVE && seconds > period) {
            throw new InputException(
                    "train " + InputException.quote(train) + " holds " + InputException.quote(reservation.block())
                            + " for " + seconds + " s, longer than the period of " + period,
                    "Correct its times or the period; both are in seconds");
        }
    }

    public int period() {
        return period;
    }

    public List<Train> trains() {
        return trains;
    }

    public Goal goal() {
        return goal;
    }

    public Delays delays() {
        return delays;
    }

    public Layout layout() {
        return layout;
    }

    public List<Turnround> turnrounds() {
        return turnrounds;
    }

    public RoutePairs pairs() {
        return pairs;
    }

    public BlockUses blockUses() {
        return blockUses.get();
    }

    public int routeCount() {
        return pairs.firstRoute(trains.size());
    }

    /** Of routes of two different trains. */
    long routePairCount() {
        long withinTrains = trains.stream()
                .mapToLong(
                        train -> (long) train.routes().size() * train.routes().size())
                .sum();
        return ((long) routeCount() * routeCount() - withinTrains) / 2;
    }

    /**
     * What the goal counts between the routes of two trains, by their numbers. For time slots it is the period less the
     * seconds that the first may be late, and else the probability of their conflict at the objective's scale.
     */
    public int pairCost(int route, int otherRoute) {
        return pairCosts.get().of(route, otherRoute);
    }

    int scaledProbability(double probability) {
        return scale.get().scaled(probability);
    }

    /** By its number through all trains. */
    public Route route(int number) {
        int train = pairs.trainOf(number);
        return trains.get(train).routes().get(number - pairs.firstRoute(train));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Class<Routing> solutionType() {
        return Routing.class;
    }

    @Override
    public Objective objective() {
        return goal.objective(() -> scale.get().decimals());
    }

    @Override
    public Optional<String> narrowing() {
        return narrowing;
    }

    @Override
    public double roundingError(long objective) {
        return goal.needsDelays() ? scale.get().roundingError(objective) : 0;
    }

    @Override
    public String fingerprint() {
        return fingerprint.get();
    }

    @Override
    public Size size() {
        return new Size(routeCount(), "routes");
    }

    /** No slot is longer than the period, and no probability is negative. */
    @Override
    public OptionalLong knownBound() {
        long slotWeight = Arrays.stream(goal.scaledWeights(trains.size())).sum();
        return OptionalLong.of(goal.measure() == Goal.Measure.TIME_SLOT ? -slotWeight * period : 0);
    }

    @Override
    public Optional<Relaxation> relaxation(long seed) {
        return goal.measure() == Goal.Measure.FEASIBLE ? Optional.empty() : Optional.of(StationRelaxation.of(this));
    }

    @Override
    public Evaluation evaluate(Routing routing) {
        return new Stability(this, routing).evaluation();
    }

    /** Refused for a goal of stability if the program would be too large. */
    @Override
    public Optional<Formulation<Routing>> formulation() {
        return Optional.of(StationFormulation.of(this, allRoutes()));
    }

    /** The goal has no part in them, so a station of any size can be explained. */
    @Override
    public Optional<Rules> rules() {
        return Optional.of(Rules.of(StationFormulation.withoutObjective(this, allRoutes())));
    }

    @Override
    public Optional<Parts<Routing>> parts() {
        return Optional.of(new StationParts(this));
    }

    @Override
    public Optional<Encoding<Routing>> encoding() {
        return Optional.of(new StationEncoding(this));
    }

    @Override
    public Optional<Choices<Routing>> choices() {
        return Optional.of(new StationChoices(this));
    }

    private int[][] allRoutes() {
        return IntStream.range(0, trains.size())
                .mapToObj(train -> pairs.routesOf(train).toArray())
                .toArray(int[][]::new);
    }

    private String computeFingerprint() {
        String weights =
                goal.measure() == Goal.Measure.TIME_SLOT ? goal.slotWeights().toString() : "";
        String distributions = goal.needsDelays()
                ? delays.arrivals().identity() + "/" + delays.departures().identity()
                : "";
        Stream<String> rows = IntStream.range(0, trains.size())
                .boxed()
                .flatMap(this::fingerprintRowsOf)
                .sorted();
        Stream<String> turns =
                turnrounds.stream().flatMap(Turnround::fingerprintRows).sorted();
        return Fingerprints.of(Stream.concat(
                Stream.of(Fingerprints.row(NAME, period, goal.measure(), weights, distributions)),
                Stream.concat(rows, turns)));
    }

    /** One for each route. The rows of the train's reservations are sorted once, and then dealt out to its routes. */
    private Stream<String> fingerprintRowsOf(int train) {
        List<Map.Entry<String, int[]>> routesOfRow = new ArrayList<>();
        for (BlockUses.Use use : pairs.usesOf(train)) {
            Reservation held = use.reservation();
            routesOfRow.add(
                    Map.entry(Fingerprints.row(held.block(), held.start(), held.end(), held.use()), use.routes()));
        }
        routesOfRow.sort(Map.Entry.comparingByKey());
        Train owner = trains.get(train);
        int first = pairs.firstRoute(train);
        StringBuilder[] texts = new StringBuilder[owner.routes().size()];
        Arrays.setAll(texts, index -> new StringBuilder());
        for (Map.Entry<String, int[]> row : routesOfRow) {
            for (int route : row.getValue()) {
                texts[route - first].append(row.getKey());
            }
        }
        return IntStream.range(0, texts.length)
                .mapToObj(index -> Fingerprints.row(
                        owner.id(),
                        goal.needsDelays() ? owner.kind() : "",
                        owner.routes().get(index).id(),
                        Fingerprints.of(Stream.of(texts[index].toString()))));
    }
}
