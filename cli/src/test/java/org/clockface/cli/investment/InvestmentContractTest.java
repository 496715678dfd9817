package org.clockface.cli.investment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.cli.Restatement;
import org.clockface.cli.TypedProblemContract;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.Problem;
import org.clockface.model.investment.InvestmentProblem;
import org.clockface.model.investment.Plan;
import org.clockface.model.investment.Railway;
import org.clockface.model.solving.Budget;
import org.clockface.model.solving.Result;
import org.clockface.model.solving.Solvers;
import org.clockface.model.testing.Railways;
import org.junit.jupiter.api.Test;

class InvestmentContractTest extends TypedProblemContract<Plan> {
    @Override
    protected Map<String, String> typedInstance(long seed, Restatement typing) {
        return new TypedNetwork(seed, typing).files();
    }

    @Override
    protected double objectiveFactorInOtherUnit() {
        return TypedNetwork.TICKS_IN_OTHER_UNIT;
    }

    @Override
    protected Problem<Plan> smallInstance(long seed) {
        return Railways.enumerable(seed);
    }

    @Override
    protected Stream<Plan> allSolutions(Problem<Plan> problem) {
        return Railways.allPlans(((InvestmentProblem) problem).appraisal());
    }

    /** Without fixed times, the clock may be turned. */
    @Override
    protected Object upToSymmetry(Problem<Plan> problem, Plan plan) {
        Railway railway = ((InvestmentProblem) problem).appraisal().railway();
        int turn = railway.fixedTimes().isEmpty() ? railway.departure(0, plan) : 0;
        return Plan.of(
                IntStream.range(0, railway.plannedLegCount())
                        .map(leg -> Math.floorMod(
                                plan.departure(leg) - turn,
                                railway.legs().get(leg).period()))
                        .toArray(),
                IntStream.range(0, railway.sections().size())
                        .map(plan::runningTime)
                        .toArray());
    }

    @Test
    void theTunedSearchFindsTheEnumeratedFront() {
        for (long seed = 0; seed < 50; seed++) {
            Problem<Plan> problem = smallInstance(seed);
            Result<Plan> result =
                    Solvers.named("ga").solve(problem, Budget.ofIterations(200).threads(1));
            List<ObjectiveVector> expected = enumeratedFront(seed);
            if (result.front().isPresent()) {
                assertThat(result.front().get().vectors()).as("seed %d", seed).isEqualTo(expected);
            } else {
                assertThat(result.objective().stream().mapToObj(ObjectiveVector::of))
                        .as("seed %d", seed)
                        .isEqualTo(expected);
            }
        }
    }
}
