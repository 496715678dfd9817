package org.clockface.model.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clockface.model.testing.Stations;
import org.clockface.model.testing.Turnrounds;
import org.clockface.model.testing.Turnrounds.Timetable;
import org.junit.jupiter.api.Test;

class TurnroundTest {

    private static final int PERIODS_EACH_WAY = 14;

    private record Run(String train, int period) {}

    private record Held(Run run, String block, int start, int end) {}

    @Test
    void aRoutingIsFeasibleExactlyWhenNoTwoVehiclesMeetOverManyPeriods() {
        int feasible = 0;
        long impossibleRoutes = 0;
        for (long seed = 0; seed < 150; seed++) {
            Timetable timetable = Turnrounds.timetable(seed);
            StationProblem problem = timetable.problem(Goal.Measure.FEASIBLE);
            impossibleRoutes += IntStream.range(0, problem.routeCount())
                    .filter(problem.pairs()::isImpossible)
                    .count();
            for (Routing routing : Stations.allRoutings(problem).toList()) {
                boolean expected = runsWithoutMeeting(timetable, routing);
                assertThat(problem.evaluate(routing).feasible())
                        .as("seed %d, %s", seed, routing)
                        .isEqualTo(expected);
                feasible += expected && !timetable.turnrounds().isEmpty() ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(100);
        assertThat(impossibleRoutes).isGreaterThan(20);
    }

    /** In a period of 100, the next run takes block A from second 100 on. */
    @Test
    void aTrainThatDoesNotTurnRoundMeetsItsNextRunOnlyIfItStaysForMoreThanAPeriod() {
        for (int end = 99; end <= 101; end++) {
            Route loop = Route.of("loop", Reservation.exclusive("A", 0, 10), Reservation.exclusive("A", 90, end));
            StationProblem problem = Stations.of(100, Goal.Measure.FEASIBLE, Stations.train("ring", loop));
            assertThat(problem.pairs().isImpossible(0)).as("until %d", end).isEqualTo(end > 100);
        }
    }

    /** Writes out every run of many periods, and follows each vehicle from one run to the next. */
    private static boolean runsWithoutMeeting(Timetable timetable, Routing routing) {
        int period = timetable.period();
        Map<String, List<Reservation>> routeOf = new HashMap<>();
        for (int index = 0; index < timetable.trains().size(); index++) {
            Train train = timetable.trains().get(index);
            routeOf.put(train.id(), train.routes().get(routing.route(index)).reservations());
        }
        List<Held> held = new ArrayList<>();
        Map<Run, Run> runBefore = new HashMap<>();
        for (int turn = -PERIODS_EACH_WAY; turn <= PERIODS_EACH_WAY; turn++) {
            int number = turn;
            int shift = turn * period;
            routeOf.forEach((train, route) -> route.forEach(own ->
                    held.add(new Held(new Run(train, number), own.block(), own.start() + shift, own.end() + shift))));
            for (Turnround turnround : timetable.turnrounds()) {
                Reservation end = routeOf.get(turnround.train()).get(2);
                Reservation beginning = routeOf.get(turnround.next()).get(0);
                if (!end.block().equals(beginning.block())) {
                    return false;
                }
                int arrival = end.start() + shift;
                int departure = arrival + Math.floorMod(beginning.start() - arrival, period);
                Run run = new Run(turnround.train(), turn);
                runBefore.put(new Run(turnround.next(), (departure - beginning.start()) / period), run);
                held.add(new Held(run, end.block(), arrival, departure + 2));
            }
        }
        return held.stream()
                .filter(one -> one.run().period() == 0)
                .noneMatch(one -> held.stream()
                        .filter(other -> one.block().equals(other.block()))
                        .filter(other -> one.start() < other.end() && other.start() < one.end())
                        .anyMatch(other -> !firstRun(one.run(), runBefore).equals(firstRun(other.run(), runBefore))));
    }

    private static Run firstRun(Run run, Map<Run, Run> runBefore) {
        Run before = runBefore.get(run);
        return before == null ? run : firstRun(before, runBefore);
    }
}
