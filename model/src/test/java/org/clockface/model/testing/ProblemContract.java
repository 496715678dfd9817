package org.clockface.model.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.model.Evaluation;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.Problem;
import org.clockface.model.Solution;
import org.clockface.model.choices.Choices;
import org.clockface.model.encoding.Encoding;
import org.clockface.model.encoding.Fitness;
import org.clockface.model.formulation.Formulation;
import org.clockface.model.formulation.IntegerProgram;
import org.clockface.model.solving.Budget;
import org.clockface.model.solving.Result;
import org.clockface.model.solving.Solvers;
import org.clockface.model.solving.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The three laws that every problem must keep. A problem's test extends this, in a module that has the exact solvers.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ProblemContract<S extends Solution> {

    private static final int INSTANCES = System.getenv("CLOCKFACE_THOROUGH") == null ? 25 : 100;

    private final Map<Long, List<ObjectiveVector>> frontOfSeed = new HashMap<>();

    /** A seeded instance with few enough solutions to list. Some must be infeasible, if the problem can be. */
    protected abstract Problem<S> smallInstance(long seed);

    /** Every solution, feasible or not, listed without any help from the formulation or the encoding. */
    protected abstract Stream<S> allSolutions(Problem<S> problem);

    /** Equal for two solutions exactly when the problem's stated symmetry maps one to the other. */
    protected abstract Object upToSymmetry(Problem<S> problem, S solution);

    @Test
    void theFormulationAdmitsExactlyTheFeasibleSolutionsAtTheSameCost() {
        for (long seed = 0; seed < instanceCount(); seed++) {
            Problem<S> problem = smallInstance(seed);
            Formulation<S> formulation = problem.formulation().orElseThrow();
            IntegerProgram program = formulation.program();
            Map<Object, Long> feasible = new HashMap<>();
            for (S solution : feasibleSolutions(problem)) {
                long objective = problem.evaluate(solution).objective();
                long[] values = formulation.values(solution);
                assertThat(program.admits(values))
                        .as("seed %d admits %s", seed, solution)
                        .isTrue();
                assertThat(program.objective().valueAt(values))
                        .as("seed %d", seed)
                        .isEqualTo(objective);
                assertThat(objectivesAt(formulation, values))
                        .as("seed %d", seed)
                        .isEqualTo(problem.evaluate(solution).objectives());
                feasible.put(upToSymmetry(problem, solution), objective);
            }
            Map<Object, Long> admitted = new HashMap<>();
            for (long[] values : Programs.allAdmitted(program)) {
                S solution = formulation.solution(values);
                long objective = program.objective().valueAt(values);
                assertThat(problem.evaluate(solution).objectives())
                        .as("seed %d", seed)
                        .isEqualTo(objectivesAt(formulation, values));
                admitted.put(upToSymmetry(problem, solution), objective);
            }
            assertThat(admitted).as("seed %d", seed).isEqualTo(feasible);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp-sat", "choco", "milp", "auto"})
    void exactSolversAgreeWithEnumeration(String solver) {
        int infeasible = 0;
        for (long seed = 0; seed < instanceCount(); seed++) {
            Problem<S> problem = smallInstance(seed);
            OptionalLong optimum = enumeratedOptimum(seed);
            List<ObjectiveVector> expectedFront = enumeratedFront(seed);
            // Auto's heuristic stage would use all the work that it is given.
            Budget budget = solver.equals("auto") ? Budget.ofIterations(20) : Budget.of(Duration.ofMinutes(1));
            Result<S> result =
                    Solvers.named(solver).solve(problem, budget.threads(1).seed(seed));
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.objective()).as("seed %d", seed).isEqualTo(optimum);
            result.front().ifPresent(front -> assertThat(front.vectors()).isEqualTo(expectedFront));
            infeasible += optimum.isEmpty() ? 1 : 0;
        }
        assertThat(infeasible).as("infeasible instances").isBetween(leastInfeasibleInstances(), instanceCount() / 2);
    }

    @Test
    void noSolutionIsBelowABoundOrUnderAFloor() {
        for (long seed = 0; seed < instanceCount(); seed++) {
            Problem<S> problem = smallInstance(seed);
            if (problem.knownBound().isEmpty() && problem.relaxation(seed).isEmpty()) {
                continue;
            }
            Result<S> result = Solvers.named("bound")
                    .solve(problem, Budget.ofIterations(60).threads(1).seed(seed));
            for (ObjectiveVector point : enumeratedFront(seed)) {
                assertThat(result.status()).as("seed %d", seed).isNotEqualTo(Status.INFEASIBLE);
                assertThat(point.last())
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(result.bound().orElse(Long.MIN_VALUE));
                assertThat(result.front().filter(front -> front.isUnderFloor(point)))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
    }

    @Test
    void theEncodingsFitnessEqualsThePlainEvaluation() {
        for (long seed = 0; seed < instanceCount(); seed++) {
            Problem<S> problem = smallInstance(seed);
            Encoding<S> encoding = problem.encoding().orElseThrow();
            RandomGenerator random = new SplittableRandom(seed);
            int[] chromosome = encoding.genome().randomChromosome(random);
            for (int step = 0; step < 50; step++) {
                S solution = encoding.decode(chromosome);
                assertThat(encoding.fitness(chromosome))
                        .as("seed %d", seed)
                        .isEqualTo(Fitness.of(problem.evaluate(solution)));
                long[] objectives = new long[problem.objectives().size()];
                encoding.fitness(chromosome, objectives);
                assertThat(ObjectiveVector.of(objectives))
                        .as("seed %d", seed)
                        .isEqualTo(problem.evaluate(solution).objectives());
                if (encodesInfeasibleSolutions() || problem.evaluate(solution).feasible()) {
                    assertThat(encoding.decode(encoding.encode(solution)))
                            .as("seed %d", seed)
                            .isEqualTo(solution);
                }
                encoding.mutate(chromosome, random);
            }
        }
    }

    @Test
    void theChoicesConflictExactlyWhereTheEvaluationDoes() {
        assumeTrue(smallInstance(0).choices().isPresent(), "This problem states no choices.");
        Set<Boolean> seenFeasibilities = new HashSet<>();
        for (long seed = 0; seed < instanceCount(); seed++) {
            Problem<S> problem = smallInstance(seed);
            // What no pair of options can express, such as an impossible loop, makes every solution infeasible.
            if (enumeratedFront(seed).isEmpty()) {
                continue;
            }
            Choices<S> choices = problem.choices().orElseThrow();
            for (S solution : allSolutions(problem).limit(500).toList()) {
                int[] chosen = choices.chosen(solution);
                boolean feasible = problem.evaluate(solution).feasible();
                assertThat(choices.solution(chosen)).isEqualTo(solution);
                assertThat(inConflict(choices, chosen)).as("seed %d", seed).isNotEqualTo(feasible);
                seenFeasibilities.add(feasible);
            }
        }
        assertThat(seenFeasibilities).containsExactlyInAnyOrder(true, false);
    }

    private static boolean inConflict(Choices<?> choices, int[] chosen) {
        int[] conflicts = new int[choices.optionCount()];
        return Arrays.stream(chosen)
                .anyMatch(option -> Arrays.stream(conflicts, 0, choices.conflictsOf(option, conflicts))
                        .anyMatch(other -> Arrays.binarySearch(chosen, other) >= 0));
    }

    /** Whether every decoded solution has a chromosome that {@code encode} finds, or only the feasible ones. */
    protected boolean encodesInfeasibleSolutions() {
        return true;
    }

    /** A problem whose solutions take long to list may have fewer. */
    protected int instanceCount() {
        return INSTANCES;
    }

    /** Zero for a problem whose instances always have a solution. */
    protected int leastInfeasibleInstances() {
        return instanceCount() / 20;
    }

    private List<S> feasibleSolutions(Problem<S> problem) {
        return allSolutions(problem)
                .filter(solution -> problem.evaluate(solution).feasible())
                .toList();
    }

    protected OptionalLong enumeratedOptimum(long seed) {
        return enumeratedFront(seed).stream().mapToLong(ObjectiveVector::last).min();
    }

    /** Enumeration takes longer than most solvers, so all tests share it. */
    protected List<ObjectiveVector> enumeratedFront(long seed) {
        return frontOfSeed.computeIfAbsent(seed, unused -> enumeratedFront(smallInstance(seed)));
    }

    /** By the definition, comparing every solution with every other. */
    private List<ObjectiveVector> enumeratedFront(Problem<S> problem) {
        Set<ObjectiveVector> all = allSolutions(problem)
                .map(problem::evaluate)
                .filter(Evaluation::feasible)
                .map(Evaluation::objectives)
                .collect(Collectors.toSet());
        return all.stream()
                .filter(vector -> all.stream().noneMatch(other -> other.dominates(vector)))
                .sorted()
                .toList();
    }

    private static ObjectiveVector objectivesAt(Formulation<?> formulation, long[] values) {
        return ObjectiveVector.of(formulation.objectiveSums().stream()
                .mapToLong(sum -> sum.valueAt(values))
                .toArray());
    }
}
