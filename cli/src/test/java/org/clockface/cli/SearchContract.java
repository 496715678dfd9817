package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.clockface.instances.Instances;
import org.clockface.instances.ProblemFiles;
import org.clockface.instances.table.Reading;
import org.clockface.instances.table.TableSource;
import org.clockface.model.Problem;
import org.clockface.model.Settings;
import org.clockface.model.Solution;
import org.clockface.model.formulation.Formulation;
import org.clockface.model.parts.Parts;
import org.clockface.model.parts.Selection;
import org.clockface.model.solving.Budget;
import org.clockface.model.solving.Front;
import org.clockface.model.solving.Result;
import org.clockface.model.solving.Solvers;
import org.clockface.model.solving.Status;
import org.clockface.model.testing.ProblemContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every problem owes to the search engine: true moves, repeatable runs, and parts that can be kept. */
public abstract class SearchContract<S extends Solution> extends ProblemContract<S> {

    private static final int SEARCHED_INSTANCES = 8;
    private static final Settings CHECKED = Settings.of("check-moves", true);

    @ParameterizedTest
    @ValueSource(strings = {"ga", "cross-entropy", "fixed-point", "local-search"})
    void everyMoveAgreesWithTheEvaluation(String solver) {
        int optimaReached = 0;
        for (long seed = 0; seed < SEARCHED_INSTANCES; seed++) {
            Problem<S> problem = smallInstance(seed);
            Result<S> result = Solvers.named(solver).solve(problem, work(seed), CHECKED);
            optimaReached += result.objective().equals(enumeratedOptimum(seed)) ? 1 : 0;
        }
        assertThat(optimaReached).isGreaterThan(SEARCHED_INSTANCES / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ga", "cross-entropy", "fixed-point", "local-search", "lns"})
    void aWorkLimitRepeatsOnOneThreadAndOnTwo(String solver) {
        Problem<?> problem = preset("small");
        Budget budget = Budget.ofIterations(4).seed(5);
        Result<?> alone = Solvers.named(solver).solve(problem, budget.threads(1));
        Result<?> together = Solvers.named(solver).solve(problem, budget.threads(2));

        assertThat(alone.solution()).isPresent().isEqualTo(together.solution());
        assertThat(alone.front().map(Front::vectors)).isEqualTo(together.front().map(Front::vectors));
        assertThat(alone.details()).isEqualTo(together.details());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp-sat", "ga", "cross-entropy", "fixed-point", "local-search", "lns"})
    void keptPartsStayAndTheRestIsSolved(String solver) {
        boolean isExact = Solvers.named(solver).isExact();
        int optimaReached = 0;
        for (long seed = 0; seed < (isExact ? 3 : 1) * SEARCHED_INSTANCES; seed++) {
            Problem<S> problem = smallInstance(seed);
            RandomGenerator random = new SplittableRandom(seed);
            S reference = anySolution(problem, seed % 2 == 0, random);
            Selection selection = Selection.keeping(problem.parts().orElseThrow().names().stream()
                    .filter(name -> random.nextBoolean())
                    .toList());
            OptionalLong optimum = optimumOf(problem, selection.restrict(problem, reference));
            Budget budget = isExact ? Budget.of(Duration.ofMinutes(1)).threads(1) : work(seed);

            Result<S> result = Solvers.named(solver)
                    .solve(
                            problem,
                            budget.start(reference).restrict(selection),
                            CHECKED.restrictedTo(Solvers.named(solver).settings()));

            if (isExact) {
                assertThat(result.status())
                        .as("seed %d", seed)
                        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
                assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
            }
            optimaReached += result.objective().equals(optimum) ? 1 : 0;
        }
        assertThat(optimaReached).isGreaterThan(SEARCHED_INSTANCES / 2);
    }

    @Test
    void partsMakeUpASolutionAndANeighbourhoodAdmitsItsCentre() {
        for (long seed = 0; seed < SEARCHED_INSTANCES; seed++) {
            Problem<S> problem = smallInstance(seed);
            Parts<S> parts = problem.parts().orElseThrow();
            RandomGenerator random = new SplittableRandom(seed);
            S centre = anySolution(problem, true, random);
            BitSet all = new BitSet();
            all.set(0, parts.names().size());

            assertThat(parts.combine(centre, anySolution(problem, false, random), new BitSet()))
                    .isEqualTo(centre);
            assertThat(parts.combine(anySolution(problem, false, random), centre, all))
                    .isEqualTo(centre);
            if (problem.evaluate(centre).feasible()) {
                Formulation<S> near = parts.neighbourhood(centre, all, 1, random);
                assertThat(near.program().admits(near.values(centre)))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }

    private static Budget work(long seed) {
        return Budget.ofIterations(6).threads(1).seed(seed);
    }

    /** A feasible one, if that is asked for and there is one. */
    private S anySolution(Problem<S> problem, boolean feasible, RandomGenerator random) {
        List<S> all = allSolutions(problem).toList();
        List<S> suitable = all.stream()
                .filter(solution -> !feasible || problem.evaluate(solution).feasible())
                .toList();
        List<S> candidates = suitable.isEmpty() ? all : suitable;
        return candidates.get(random.nextInt(candidates.size()));
    }

    private OptionalLong optimumOf(Problem<S> whole, Problem<S> asked) {
        return allSolutions(whole)
                .map(asked::evaluate)
                .filter(evaluation -> evaluation.feasible())
                .mapToLong(evaluation -> evaluation.objective())
                .min();
    }

    private Problem<?> preset(String name) {
        ProblemFiles files = Instances.problem(smallInstance(0).name());
        Map<String, String> tables = files.generator().generate(name, Settings.NONE, 1);
        return files.read(name, TableSource.ofTexts(name, tables), Reading.withDefaults())
                .problem();
    }
}
