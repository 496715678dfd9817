package org.clockface.model.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.clockface.model.periodic.Timetable;
import org.clockface.model.testing.Networks;
import org.clockface.model.testing.ScriptedSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SearchTest {

    private static final Budget AMPLE = Budget.of(Duration.ofMinutes(10));
    private static final Timetable OPTIMUM = Timetable.of(0, 4, 8);

    /** Slacks 0, 3, 0 cost 6. */
    private static final Timetable WORSE = Timetable.of(0, 2, 8);

    private static final Timetable INFEASIBLE = Timetable.of(0, 0, 0);

    @Test
    void onlyABoundThatMeetsTheObjectiveMakesItOptimal() {
        assertThat(run(AMPLE, search -> {}).status()).isEqualTo(Status.UNKNOWN);
        assertThat(run(AMPLE, search -> search.offer(OPTIMUM, 4)).status()).isEqualTo(Status.FEASIBLE);
        assertThat(run(AMPLE.start(OPTIMUM), search -> search.proveBound(3)).status())
                .isEqualTo(Status.FEASIBLE);
        Result<Timetable> proved = run(AMPLE.start(OPTIMUM), search -> search.proveBound(4));
        assertThat(proved.status()).isEqualTo(Status.OPTIMAL);
        assertThat(proved.stopReason()).isEqualTo(StopReason.PROVED);
    }

    @Test
    void falseClaimsAreDefectsAndNeverResults() {
        assertFalseClaim(
                search -> search.offer(OPTIMUM, 3), "claimed the objective 3 for a solution that evaluates to 4");
        assertFalseClaim(search -> search.offer(INFEASIBLE, 0), "infeasible solution: activity ab");
        assertFalseClaim(search -> search.proveBound(7), "claimed the bound 7, yet has a solution of 6");
        assertFalseClaim(Search::proveInfeasible, "claimed infeasibility");
    }

    @Test
    void aFeasibleStartIsNeverMadeWorseAndAnInfeasibleOneIsNoResult() {
        assertThat(run(AMPLE.start(OPTIMUM), search -> search.offer(WORSE, 6)).solution())
                .contains(OPTIMUM);
        Result<Timetable> result = run(
                AMPLE.start(INFEASIBLE), search -> assertThat(search.start()).contains(INFEASIBLE));
        assertThat(result.solution()).isEmpty();
    }

    @Test
    void theTraceAndTheListenerGetEveryImprovement() {
        List<TracePoint> heard = new ArrayList<>();
        Result<Timetable> result = run(AMPLE.listener(heard::add), search -> {
            search.offer(WORSE, 6);
            search.proveBound(2);
            search.proveBound(1);
            search.offer(OPTIMUM, 4);
        });
        assertThat(result.trace()).isEqualTo(heard);
        assertThat(heard)
                .map(point -> point.objective().orElse(-1) + "/" + point.bound().orElse(-1))
                .containsExactly("6/-1", "6/2", "4/2");
        assertThat(result.secondsToBest()).hasValue(heard.get(2).seconds());
    }

    @Test
    void eachLimitGivesItsOwnReason() {
        Consumer<Search<Timetable>> busy = search -> {
            search.offer(WORSE, 6);
            search.proveBound(4);
            while (search.nextIteration()) {
                Thread.onSpinWait();
            }
        };
        assertThat(run(Budget.of(Duration.ofMillis(20)), busy).stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(run(AMPLE.target(6), busy).stopReason()).isEqualTo(StopReason.TARGET_REACHED);
        assertThat(run(AMPLE.gap(0.5), busy).stopReason()).isEqualTo(StopReason.GAP_REACHED);
        assertThat(run(AMPLE.cancelWhen(() -> true), busy).stopReason()).isEqualTo(StopReason.CANCELLED);
        Result<Timetable> worked = run(Budget.ofIterations(7).target(5).gap(0.49), busy);
        assertThat(worked.stopReason()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(worked.details()).containsEntry("iterations", "7");
    }

    @Test
    void aTallyCoversEveryStage() {
        Result<Timetable> result = run(AMPLE, search -> {
            search.runStage(new ScriptedSolver("long", stage -> stage.tally("jobs", 40)), 60, () -> false);
            search.runStage(new ScriptedSolver("short", stage -> stage.tally("jobs", 2)), 60, () -> false);
        });
        assertThat(result.details()).containsEntry("jobs", "42");
    }

    @Test
    void anEngineThatForgetsTheFirstInterruptionsIsAskedAgain() {
        Semaphore requests = new Semaphore(0);
        Result<Timetable> result = run(AMPLE.target(6), search -> {
            search.offer(WORSE, 6);
            search.callEngine(
                    () -> {
                        requests.acquireUninterruptibly(3);
                        return true;
                    },
                    requests::release);
            search.offer(OPTIMUM, 4);
        });
        assertThat(result.solution()).contains(OPTIMUM);
    }

    @Test
    void anEngineThatNeverStopsIsLeftBehind() {
        Semaphore never = new Semaphore(0);
        Result<Timetable> result = run(AMPLE.target(6), search -> {
            search.offer(WORSE, 6);
            never.acquireUninterruptibly();
        });
        never.release();
        assertThat(result.solution()).contains(WORSE);
        assertThat(result.details()).containsKey("overran");
    }

    @Test
    void interruptingTheCallerCancelsAndKeepsTheFlag() {
        Thread caller = Thread.currentThread();
        Result<Timetable> result = run(AMPLE, search -> {
            caller.interrupt();
            while (!search.shouldStop()) {
                Thread.onSpinWait();
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    }

    private static void assertFalseClaim(Consumer<Search<Timetable>> script, String message) {
        assertThatThrownBy(() -> run(AMPLE.start(WORSE), script))
                .isInstanceOf(FalseClaimException.class)
                .hasMessageContaining(message);
    }

    private static Result<Timetable> run(Budget budget, Consumer<Search<Timetable>> script) {
        return new ScriptedSolver("scripted", script).solve(Networks.triangle(), budget);
    }
}
