package org.clockface.heuristics.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clockface.model.Evaluation;
import org.clockface.model.encoding.Fitness;
import org.clockface.model.periodic.Activity;
import org.clockface.model.periodic.Event;
import org.clockface.model.periodic.PeriodicProblem;
import org.clockface.model.periodic.Timetable;
import org.clockface.model.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReductionTest {

    @Property(seed = "1", tries = 400)
    void theOptimumSurvivesAndEveryTimetableInflatesAtItsCost(@ForAll long seed, @ForAll boolean planted) {
        PeriodicProblem problem = planted ? Networks.planted(seed, 6, 5, 8, 9) : Networks.enumerable(seed);
        assertReducesExactly(problem, Networks.optimum(problem));
    }

    @ParameterizedTest
    @EnumSource(names = {"NESTED", "HALVES_AND_THIRDS", "WITH_COPRIME", "WITHOUT_A_COMMON_DIVISOR", "MINUTES"})
    void theSameHoldsWithOwnPeriods(OwnPeriods periods) {
        for (long seed = 0; seed < 100; seed++) {
            PeriodicProblem problem = periods.enumerable(seed);
            assertReducesExactly(problem, OwnPeriods.optimum(problem));
        }
    }

    @Test
    void aCycleOfNarrowActivitiesVanishes() {
        ReducedProblem reduced = reduced(Networks.triangle());
        assertThat(reduced.network().nodeCount()).isZero();
        assertThat(reduced.objectiveOf(0)).isEqualTo(4);
    }

    /** Both hourly trains leave with the half-hourly one, but half an hour apart, so the transfer has no slack. */
    @Test
    void aFixedActivityWithAShorterPeriodLeavesAChoice() {
        PeriodicProblem problem = new PeriodicProblem(
                60,
                List.of(Event.named("half-hourly", 30), Event.named("east"), Event.named("west")),
                List.of(
                        Activity.of("with east", "half-hourly", "east", 1, 1, 0),
                        Activity.of("with west", "half-hourly", "west", 1, 1, 0),
                        Activity.of("transfer", "east", "west", 30, 89, 1)));
        assertReducesExactly(problem, OptionalLong.of(0));
    }

    @Property(seed = "1", tries = 60)
    void aCommonUnitIsDividedOutAndTimetablesRoundToItAtNoCost(@ForAll long seed) {
        PeriodicProblem problem = inThirds(OwnPeriods.HALVES_AND_THIRDS.planted(seed, 3, 5));
        ReducedProblem reduced = reduced(problem);
        assertThat(reduced.grid().unit() % 3).isZero();
        assertReducesExactly(problem, OwnPeriods.optimum(problem));

        RandomGenerator random = new SplittableRandom(seed);
        Stream.generate(() -> Timetable.of(random.ints(3, 0, 36).toArray()))
                .limit(200)
                .filter(timetable -> problem.evaluate(timetable).feasible())
                .forEach(timetable -> {
                    Evaluation rounded = problem.evaluate(reduced.timetableOf(reduced.nodeTimesOf(timetable)));
                    assertThat(rounded.feasible()).isTrue();
                    assertThat(rounded.objective())
                            .isLessThanOrEqualTo(problem.evaluate(timetable).objective());
                });
    }

    static ReducedProblem reduced(PeriodicProblem problem) {
        List<PeriodicArc> arcs = PeriodicArc.allOf(problem, UnaryOperator.identity());
        return ReducedProblem.of(problem.events().size(), arcs, Kernel.Kind.SCALAR, 1, new SplittableRandom(1));
    }

    private static void assertReducesExactly(PeriodicProblem problem, OptionalLong optimum) {
        ReducedProblem reduced = reduced(problem);
        if (reduced.reduction().isContradictory()) {
            assertThat(optimum).isEmpty();
            return;
        }
        Network network = reduced.network();
        // Turning all nodes together changes nothing, so the first need not take every time.
        int[] choices = network.periods().clone();
        if (choices.length > 0) {
            choices[0] = Math.min(2, choices[0]);
        }
        List<int[]> feasible = OwnPeriods.allTimes(choices)
                .filter(times -> network.fitness(times).feasible())
                .toList();
        for (int[] times : feasible) {
            assertThat(Fitness.of(problem.evaluate(reduced.timetableOf(times))))
                    .isEqualTo(new Fitness(0, costOf(times, reduced)));
        }
        assertThat(feasible.stream().mapToLong(times -> costOf(times, reduced)).min())
                .isEqualTo(optimum);
    }

    private static long costOf(int[] times, ReducedProblem reduced) {
        return reduced.objectiveOf(reduced.network().fitness(times).objective());
    }

    /** The same instance in a unit that is a third as long. */
    private static PeriodicProblem inThirds(PeriodicProblem problem) {
        return new PeriodicProblem(
                3 * problem.period(),
                problem.events().stream()
                        .map(event -> Event.named(event.id(), 3 * event.period()))
                        .toList(),
                problem.activities().stream()
                        .map(old -> new Activity(
                                old.id(), "", old.from(), old.to(), 3 * old.lower(), 3 * old.upper(), old.weight()))
                        .toList());
    }
}
