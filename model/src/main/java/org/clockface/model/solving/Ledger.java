package org.clockface.model.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.clockface.model.Evaluation;
import org.clockface.model.Objective;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.Problem;
import org.clockface.model.Settings;
import org.clockface.model.Solution;
import org.jspecify.annotations.Nullable;

/** What a run has established so far. Every claim is checked on the way in. Safe to use from any thread. */
final class Ledger<S extends Solution> {

    private final String solver;
    private final Problem<S> problem;
    private final Budget budget;
    private final long startNanos = System.nanoTime();
    private final List<TracePoint> trace = new ArrayList<>();
    private final Map<String, String> details = new HashMap<>();
    private final Map<String, Long> tallies = new HashMap<>();

    private final List<Sampling> sampling = new ArrayList<>();
    private final Consumer<S> onSolution;
    private final @Nullable FrontLedger<S> front;
    private volatile boolean frontComplete;
    private @Nullable S best;
    private @Nullable Certificate certificate;
    private volatile TracePoint latest = new TracePoint(0, OptionalLong.empty(), OptionalLong.empty());
    private volatile boolean provedInfeasible;
    private volatile boolean closed;

    Ledger(String solver, Problem<S> problem, Budget budget, Consumer<S> onSolution) {
        int objectiveCount = problem.objectives().size();
        front = objectiveCount > 1 ? new FrontLedger<>(objectiveCount) : null;
        this.onSolution = onSolution;
        this.solver = solver;
        this.problem = problem;
        this.budget = budget;
    }

    void offer(S solution, long claimedObjective) {
        Evaluation evaluation = problem.evaluate(solution);
        if (!evaluation.feasible()) {
            String violation = evaluation.violations().get(0).message();
            throw new FalseClaimException(solver, "returned an infeasible solution: " + violation);
        }
        if (evaluation.objective() != claimedObjective) {
            throw new FalseClaimException(
                    solver,
                    "claimed the objective " + shown(claimedObjective) + " for a solution that evaluates to "
                            + shown(evaluation.objective()));
        }
        keepIfBetter(solution, evaluation.objectives());
        onSolution.accept(solution);
    }

    /** For a solution whose claim the ledger of a part of this run has checked. */
    void offerFoundElsewhere(S solution) {
        offer(solution, problem.evaluate(solution).objective());
    }

    private synchronized void keepIfBetter(S solution, ObjectiveVector objectives) {
        if (closed) {
            return;
        }
        boolean joinsFront = front != null && front.add(solution, objectives);
        long leastSoFar = objective().orElse(Long.MAX_VALUE);
        if (objectives.last() < leastSoFar) {
            best = solution;
            record(OptionalLong.of(objectives.last()), bound());
        } else if (joinsFront && objectives.last() == leastSoFar) {
            best = solution;
        }
        if (joinsFront) {
            checkConsistent();
        }
    }

    synchronized void raiseBound(long bound) {
        if (bound > Objective.MAX_VALUE) {
            // No solution has so large a value, so there is none.
            proveInfeasible();
        } else if (!closed && bound > bound().orElse(Long.MIN_VALUE)) {
            record(objective(), OptionalLong.of(bound));
        }
    }

    synchronized void certify(Certificate offered) {
        if (!closed && (certificate == null || offered.bound() > certificate.bound())) {
            certificate = offered;
        }
    }

    /** Notes a proof that no solution's objectives are at most these. */
    synchronized void proveEmpty(ObjectiveVector box) {
        if (closed || front == null) {
            return;
        }
        ObjectiveVector unlimited = ObjectiveVector.unlimited(box.size());
        front.addEmptyBox(box);
        if (box.equals(unlimited)) {
            proveInfeasible();
        } else if (box.equals(unlimited.withLast(box.last()))) {
            raiseBound(box.last() + 1);
        }
        checkConsistent();
        frontComplete = front.openBoxes().isEmpty();
    }

    synchronized void raiseFloor(List<ObjectiveVector> steps) {
        if (!closed && front != null) {
            front.raiseFloor(steps);
            checkConsistent();
        }
    }

    synchronized void noteGeneration(long number, Supplier<List<ObjectiveVector>> members) {
        if (!closed && front != null) {
            front.addGeneration(number, members);
        }
    }

    synchronized void noteSampling(Sampling moment) {
        sampling.add(moment);
    }

    synchronized <T> T readFront(Function<FrontLedger<S>, T> reader) {
        return reader.apply(Objects.requireNonNull(front, "The problem has only one objective"));
    }

    synchronized void proveInfeasible() {
        if (!closed) {
            provedInfeasible = true;
            checkConsistent();
        }
    }

    synchronized void note(String key, String value) {
        details.put(key, value);
    }

    synchronized void tally(String key, long count) {
        note(key, tallies.merge(key, count, Long::sum).toString());
    }

    synchronized Optional<S> best() {
        return Optional.ofNullable(best);
    }

    OptionalLong objective() {
        return latest.objective();
    }

    OptionalLong bound() {
        return latest.bound();
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    Status status() {
        TracePoint now = latest;
        if (now.objective().isEmpty()) {
            return provedInfeasible ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        boolean proved = now.objective().equals(now.bound()) && (front == null || frontComplete);
        return proved ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** The reason to stop that follows from what is established, if there is one. */
    @Nullable
    StopReason goalReached() {
        Status status = status();
        if (status == Status.OPTIMAL || status == Status.INFEASIBLE) {
            return StopReason.PROVED;
        }
        if (status == Status.UNKNOWN) {
            return null;
        }
        long objective = objective().orElseThrow();
        if (objective <= budget.target().orElse(Long.MIN_VALUE)) {
            return StopReason.TARGET_REACHED;
        }
        // A gap in the last objective says nothing about the rest of a front.
        boolean withinGap = front == null
                && bound().isPresent()
                && Gap.above(bound().getAsLong(), objective).orElse(Double.POSITIVE_INFINITY) <= budget.gap();
        return withinGap ? StopReason.GAP_REACHED : null;
    }

    /** Ends the run. Whatever a late engine still reports is ignored. */
    synchronized Result<S> close(StopReason reason, Settings settings) {
        closed = true;
        // A solver may have swallowed the exception that its contradiction first raised.
        checkConsistent();
        OptionalLong bound = provedInfeasible ? OptionalLong.empty() : bound();
        double seconds = seconds();
        Optional<Front<S>> found = Optional.ofNullable(front).map(FrontLedger::close);
        return new Result<>(
                solver,
                status(),
                reason,
                best(),
                objective(),
                bound,
                found,
                sampling,
                seconds,
                trace,
                budget,
                settings,
                details,
                Optional.ofNullable(certificate));
    }

    private void record(OptionalLong objective, OptionalLong bound) {
        latest = new TracePoint(seconds(), objective, bound);
        checkConsistent();
        trace.add(latest);
        budget.listener().accept(latest);
    }

    private void checkConsistent() {
        if (objective().isEmpty()) {
            return;
        }
        long objective = objective().getAsLong();
        if (front != null) {
            front.contradiction().ifPresent(vector -> {
                throw new FalseClaimException(
                        solver,
                        "ruled out the objectives " + vector.toDecimals(problem.objectives())
                                + ", yet has such a solution");
            });
        }
        if (provedInfeasible) {
            throw new FalseClaimException(solver, "claimed infeasibility, yet has a solution of " + shown(objective));
        }
        if (bound().orElse(Long.MIN_VALUE) > objective) {
            throw new FalseClaimException(
                    solver,
                    "claimed the bound " + shown(bound().getAsLong()) + ", yet has a solution of " + shown(objective));
        }
    }

    private String shown(long value) {
        return problem.objective().toDecimal(value).toPlainString();
    }
}
