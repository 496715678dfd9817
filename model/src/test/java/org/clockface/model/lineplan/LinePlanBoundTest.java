package org.clockface.model.lineplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.model.Evaluation;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.encoding.Encoding;
import org.clockface.model.formulation.Formulation;
import org.clockface.model.lineplan.Goal.Criterion;
import org.clockface.model.network.Flow;
import org.clockface.model.network.Trips;
import org.clockface.model.solving.Relaxation;
import org.clockface.model.testing.LinePlans;
import org.junit.jupiter.api.Test;

class LinePlanBoundTest {
    private static final int ROUNDS = 4;
    private static final int THOROUGHNESS = System.getenv("CLOCKFACE_THOROUGH") == null ? 1 : 2;

    @Test
    void noPlanIsBelowTheBoundOrTheFloor() {
        int tight = 0;
        for (long seed = 0; seed < 60 * THOROUGHNESS; seed++) {
            LinePlanProblem problem = seed % 5 == 0 ? LinePlans.looping(seed) : Meshes.enumerable(seed);
            List<ObjectiveVector> plans = LinePlans.allPlans(problem.railway())
                    .filter(plan -> Conflicts.of(problem.railway(), plan).isEmpty())
                    .map(problem::evaluate)
                    .filter(Evaluation::feasible)
                    .map(Evaluation::objectives)
                    .distinct()
                    .toList();
            long optimum = plans.stream().mapToLong(ObjectiveVector::last).min().orElseThrow();
            Relaxation relaxation = problem.relaxation(seed).orElseThrow();
            long bound = boundOf(relaxation);
            assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            assertThat(problem.knownBound().orElseThrow()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            tight += bound >= 0.95 * optimum ? 1 : 0;
            if (problem.objectives().size() > 1) {
                List<ObjectiveVector> floor = relaxation.floor();
                assertThat(plans)
                        .as("seed %d", seed)
                        .allMatch(plan -> floor.stream().anyMatch(point -> point.isAtMost(plan)));
            }
        }
        assertThat(tight).as("bounds within five percent of the optimum").isGreaterThan(30 * THOROUGHNESS);
    }

    /** Single pairs show an error that the slack of other pairs would hide in a total. */
    @Test
    void noPairsJourneysAreBelowAnyOfItsCuts() {
        int tight = 0;
        for (long seed = 0; seed < 90 * THOROUGHNESS; seed++) {
            Random random = new Random(seed);
            LinePlanProblem problem = seed < 60 * THOROUGHNESS ? Meshes.dense(seed) : LinePlans.rings(seed);
            Railway railway = problem.railway();
            Encoding<LinePlan> encoding = problem.encodingWithHolds();
            CallOptions options = new CallOptions(railway);
            JourneyGraph graph = new JourneyGraph(railway, options);
            Corridors corridors = new Corridors(graph);
            for (int trial = 0; trial < 30; trial++) {
                LinePlan plan = encoding.decode(encoding.genome().randomChromosome(random));
                int origin = random.nextInt(railway.stations().size());
                int destination = (origin + random.nextInt(1, railway.stations().size()))
                        % railway.stations().size();
                Demand oneAMinute = new Demand(
                        railway,
                        List.of(steady(origin, destination, railway.cycle().minutes(), railway.cycle())),
                        problem.demand().unservedCost());
                long minutes = Journeys.of(railway, oneAMinute, plan).minutes(oneAMinute);
                JourneyCuts cuts = new JourneyCuts(graph, railway.cycle().minutes(), oneAMinute.unservedCost(), 1);
                cuts.add(corridors.between(origin, destination), 1, 0, random.nextInt(1, 20));
                double highest = highestCut(cuts, trainsByOption(problem, options, plan));
                assertThat(highest).as("seed %d", seed).isLessThanOrEqualTo(minutes);
                tight += highest == minutes && minutes < oneAMinute.total() * oneAMinute.unservedCost() ? 1 : 0;
            }
        }
        assertThat(tight).as("cuts that meet a served pair's journey time").isGreaterThan(80 * THOROUGHNESS);
    }

    @Test
    void theFormulationsInequalitiesCutOffNoPlan() {
        for (long seed = 0; seed < 9 * THOROUGHNESS; seed++) {
            LinePlanProblem problem = seed < 6 * THOROUGHNESS ? Meshes.dense(seed) : LinePlans.rings(seed);
            Formulation<LinePlan> formulation = problem.formulation().orElseThrow();
            Encoding<LinePlan> encoding = problem.encodingWithHolds();
            Random random = new Random(seed);
            for (int trial = 0; trial < 10; trial++) {
                LinePlan plan = encoding.decode(encoding.genome().randomChromosome(random));
                long[] values = formulation.values(plan);
                assertThat(formulation.program().admits(values))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(formulation.program().objective().valueAt(values))
                        .isEqualTo(problem.evaluate(plan).objective());
            }
        }
    }

    /**
     * A change takes an hour, and each run a minute. The passenger boards at C in minute 2, stays seated at A for a
     * round without a stop, and again for the train that stops at B in minute 7.
     */
    @Test
    void theFormulationLetsAPassengerStaySeatedForSeveralRounds() {
        Cycle cycle = new Cycle(12, 0, 1);
        List<Route.Call> calls = List.of(
                Route.Call.first(0),
                new Route.Call(1, 0, 1, 0, 0, false),
                new Route.Call(2, 1, 1, 0, 0, false),
                new Route.Call(0, 2, 1, 0, 0, false));
        Railway railway = new Railway(
                Stream.of("A", "B", "C")
                        .map(id -> new Station(id, 2, 60, Optional.empty()))
                        .toList(),
                List.of(new Section(0, 1, "", 2, 1), new Section(1, 2, "", 2, 1), new Section(2, 0, "", 2, 1)),
                List.of(new Route("ring", 3, calls)),
                cycle,
                0);
        Demand demand = new Demand(railway, List.of(new Flow(new Trips(2, 1, 1), 2, 3)), 30);
        Goal goal = new Goal(List.of(Criterion.JOURNEY_TIME), 0, OptionalLong.empty());
        LinePlanProblem problem = new LinePlanProblem(railway, demand, goal, Optional.empty());
        LinePlan plan = new LinePlan(List.of(
                new Train(railway, 0, 0, 0, Train.PASS, 0, 0),
                new Train(railway, 0, 3, 0, Train.PASS, Train.PASS, 0),
                new Train(railway, 0, 6, 0, 0, Train.PASS, 0)));
        Formulation<LinePlan> formulation = problem.formulation().orElseThrow();
        assertThat(problem.evaluate(plan).objective()).isEqualTo(5);
        assertThat(formulation.program().objective().valueAt(formulation.values(plan)))
                .isEqualTo(5);
    }

    /**
     * Twelve passengers ride for 3 minutes. With 1, 2, 3 or 4 trains in 12 minutes they wait 66, 30, 18 or 12 minutes
     * in all, and the one block has room for no more. At 3 for an engine minute, each train costs 9.
     */
    @Test
    void aShuttlesBoundIsItsOptimum() {
        assertThat(boundOf(shuttle(OptionalLong.empty(), Criterion.COST))).isEqualTo(36 + 18 + 3 * 9);
        assertThat(boundOf(shuttle(OptionalLong.empty(), Criterion.JOURNEY_TIME)))
                .isEqualTo(36 + 12);
        assertThat(boundOf(shuttle(OptionalLong.of(6), Criterion.JOURNEY_TIME))).isEqualTo(36 + 30);
        assertThat(boundOf(shuttle(OptionalLong.empty(), Criterion.ENGINE_TIME)))
                .isZero();
    }

    @Test
    void aShuttlesFloorFollowsItsFront() {
        Relaxation relaxation = shuttle(OptionalLong.empty(), Criterion.ENGINE_TIME, Criterion.JOURNEY_TIME);
        boundOf(relaxation);
        assertThat(relaxation.floor())
                .contains(
                        ObjectiveVector.of(0, 12 * 30),
                        ObjectiveVector.of(3, 36 + 66),
                        ObjectiveVector.of(6, 36 + 30),
                        ObjectiveVector.of(9, 36 + 18),
                        ObjectiveVector.of(12, 36 + 12));
    }

    private static Relaxation shuttle(OptionalLong mostEngineMinutes, Criterion... criteria) {
        Cycle cycle = new Cycle(12, 0, 1);
        Railway railway = new Railway(
                List.of(new Station("A", 1, 0, Optional.empty()), new Station("B", 1, 0, Optional.empty())),
                List.of(new Section(0, 1, "", 2, 1)),
                List.of(new Route("up", 6, List.of(Route.Call.first(0), new Route.Call(1, 0, 3, 0, 0, true)))),
                cycle,
                0);
        Demand demand = new Demand(railway, List.of(steady(0, 1, 12, cycle)), 30);
        Goal goal = new Goal(List.of(criteria), 3, mostEngineMinutes);
        return new LinePlanProblem(railway, demand, goal, Optional.empty())
                .relaxation(1)
                .orElseThrow();
    }

    private static Flow steady(int origin, int destination, int passengers, Cycle cycle) {
        return new Flow(new Trips(origin, destination, passengers), cycle.startMinute(), cycle.endMinute());
    }

    private static long boundOf(Relaxation relaxation) {
        return IntStream.range(0, ROUNDS)
                .mapToLong(round -> relaxation.improve(0, Runnable::run).orElse(0))
                .max()
                .orElseThrow();
    }

    private static double highestCut(JourneyCuts cuts, double[] trains) {
        int[] levels = cuts.firstLevels();
        double highest = 0;
        for (int step = 0; step < 8; step++) {
            JourneyCuts.Cut cut = cuts.near(trains, levels);
            double earned = IntStream.range(0, trains.length)
                    .mapToDouble(option -> cut.prices()[option] * trains[option])
                    .sum();
            highest = Math.max(highest, cut.constant() - earned);
        }
        return highest;
    }

    private static double[] trainsByOption(LinePlanProblem problem, CallOptions options, LinePlan plan) {
        double[] trains = new double[options.count()];
        for (Train train : plan.trains()) {
            Route route = problem.railway().routes().get(train.route());
            for (int call = 0; call <= route.last(); call++) {
                trains[options.numberOf(train.route(), call, train.stops(call))]++;
            }
        }
        return trains;
    }
}
