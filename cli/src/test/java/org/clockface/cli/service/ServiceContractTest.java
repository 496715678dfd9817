package org.clockface.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.cli.Restatement;
import org.clockface.cli.TypedProblemContract;
import org.clockface.model.Evaluation;
import org.clockface.model.Problem;
import org.clockface.model.service.Schedule;
import org.clockface.model.service.ServiceProblem;
import org.clockface.model.solving.Budget;
import org.clockface.model.solving.Solvers;
import org.clockface.model.testing.Services;
import org.junit.jupiter.api.Test;

class ServiceContractTest extends TypedProblemContract<Schedule> {
    @Override
    protected int instanceCount() {
        return Math.min(30, super.instanceCount());
    }

    @Override
    protected Problem<Schedule> smallInstance(long seed) {
        if (seed % 5 == 1) {
            return Services.mixed(seed);
        }
        if (seed % 10 == 3) {
            return Services.overbooked(seed);
        }
        return seed % 5 == 4 ? Services.memorable(seed) : Services.enumerable(seed);
    }

    @Override
    protected Stream<Schedule> allSolutions(Problem<Schedule> problem) {
        return Services.allSchedules((ServiceProblem) problem);
    }

    @Override
    protected Object upToSymmetry(Problem<Schedule> problem, Schedule schedule) {
        return schedule;
    }

    @Test
    void theTunedSearchReachesTheEnumeratedOptimumWithMemorableMinutes() {
        for (long seed = 0; seed < 12; seed++) {
            ServiceProblem problem = Services.memorable(seed);
            OptionalLong optimum = Services.allSchedules(problem)
                    .map(problem::evaluate)
                    .filter(Evaluation::feasible)
                    .mapToLong(Evaluation::objective)
                    .min();
            Budget budget = Budget.ofIterations(100).threads(1).seed(seed);
            assertThat(Solvers.named("ga").solve(problem, budget).objective())
                    .as("seed %d", seed)
                    .isPresent()
                    .isEqualTo(optimum);
        }
    }

    /** Two lines that are as quick from A to C, and share no track at even seeds. The other step is half a minute. */
    @Override
    protected Map<String, String> typedInstance(long seed, Restatement typing) {
        Random random = new Random(seed);
        int hour = 6 + typing.clockShift(17);
        String[] at = Stream.of("A", "B", "C", "D").map(typing::id).toArray(String[]::new);
        String north = typing.id("north");
        String south = typing.id("south");
        int minutes = 2 * random.nextInt(2, 5);
        String sections = typing.table(
                "from,to,running_time,length",
                List.of(
                        row(at[0], at[1], minutes, 5),
                        row(at[1], at[2], 6, 5),
                        row(at[0], at[3], 6, 5),
                        row(at[3], at[2], minutes, 5)));
        List<String> stops = List.of(
                String.join("\n", row(north, at[0]), row(north, at[1]), row(north, at[2])),
                String.join("\n", row(south, at[0]), row(south, at[seed % 2 == 0 ? 3 : 1]), row(south, at[2])));
        String demand = typing.table(
                "origin,destination,passengers,start,end",
                List.of(
                        row(at[0], at[2], 24 * random.nextInt(1, 4), hour + ":00", hour + ":40"),
                        row(at[2], at[1], 12 * random.nextInt(1, 5), hour + ":20", (hour + 1) + ":00")));
        String config = typing.table(
                "key,value",
                List.of(
                        "problem,service",
                        "dwell,0",
                        "elasticity,0",
                        "load-factor,1",
                        "greatest-headway,60",
                        row("step", typing.inOtherUnit() ? 30 : 60),
                        row("start", hour + ":00"),
                        row("end", (hour + 1) + ":00")));
        return Map.of(
                "config.csv", config,
                "stations.csv", typing.table("station", List.of(at)),
                "sections.csv", sections,
                "vehicles.csv", typing.table("vehicle,places", List.of(row(typing.id("unit"), 100))),
                "lines.csv",
                        typing.table(
                                "line,vehicle", List.of(row(north, typing.id("unit")), row(south, typing.id("unit")))),
                "stops.csv", typing.table("line,station", stops),
                "demand.csv", demand);
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
    }
}
