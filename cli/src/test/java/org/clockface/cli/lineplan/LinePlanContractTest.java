package org.clockface.cli.lineplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.cli.Restatement;
import org.clockface.cli.TypedProblemContract;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.Problem;
import org.clockface.model.lineplan.LinePlan;
import org.clockface.model.lineplan.LinePlanProblem;
import org.clockface.model.solving.Budget;
import org.clockface.model.solving.Front;
import org.clockface.model.solving.Result;
import org.clockface.model.solving.Solvers;
import org.clockface.model.testing.LinePlans;
import org.junit.jupiter.api.Test;

class LinePlanContractTest extends TypedProblemContract<LinePlan> {
    @Override
    protected int instanceCount() {
        return Math.min(32, super.instanceCount());
    }

    @Override
    protected Problem<LinePlan> smallInstance(long seed) {
        if (seed % 4 == 2) {
            return LinePlans.smallRing(seed);
        }
        return seed % 4 == 3 ? LinePlans.looping(seed) : LinePlans.enumerable(seed);
    }

    @Override
    protected Map<String, String> typedInstance(long seed, Restatement typing) {
        return new TypedLinePlan(seed, typing).files();
    }

    @Override
    protected double objectiveFactorInOtherUnit() {
        return 2;
    }

    @Override
    protected Stream<LinePlan> allSolutions(Problem<LinePlan> problem) {
        return LinePlans.allPlans(((LinePlanProblem) problem).railway());
    }

    /** Trains are in no order, and with even demand the clock may be turned. */
    @Override
    protected Object upToSymmetry(Problem<LinePlan> problem, LinePlan plan) {
        LinePlanProblem lines = (LinePlanProblem) problem;
        return IntStream.range(
                        0, lines.demand().isEven() ? lines.railway().cycle().minutes() : 1)
                .mapToObj(turn -> plan.trains().stream()
                        .map(train -> train.shifted(lines.railway(), turn))
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    @Override
    protected int leastInfeasibleInstances() {
        return 0;
    }

    @Test
    void theTunedSearchFindsTheEnumeratedFront() {
        for (long seed = 0; seed < 30; seed++) {
            Problem<LinePlan> problem = smallInstance(seed);
            Result<LinePlan> result =
                    Solvers.named("ga").solve(problem, Budget.ofIterations(30).threads(1));
            assertThat(result.front()
                            .map(Front::vectors)
                            .orElse(List.of(
                                    ObjectiveVector.of(result.objective().orElseThrow()))))
                    .as("seed %d", seed)
                    .isEqualTo(enumeratedFront(seed));
        }
    }
}
