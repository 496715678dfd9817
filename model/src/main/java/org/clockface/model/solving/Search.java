package org.clockface.model.solving;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.clockface.model.Evaluation;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.Problem;
import org.clockface.model.Settings;
import org.clockface.model.Solution;
import org.clockface.model.choices.Choices;
import org.clockface.model.encoding.Encoding;
import org.clockface.model.formulation.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * One run as its solver sees it: the problem, the limits, and the place to report solutions and proofs. Safe to use
 * from any thread.
 *
 * @param <S> the problem's solutions
 */
public final class Search<S extends Solution> {

    private static final Runnable NO_ENGINE = () -> {};

    private final String solver;
    private final Problem<S> problem;
    private final Budget budget;
    private final Settings settings;
    private final Ledger<S> ledger;
    private final double beginSeconds;
    private final double endSeconds;
    private final Supplier<Optional<StopReason>> outerReason;
    private final AtomicLong iterationsBegun = new AtomicLong();
    private final AtomicReference<@Nullable StopReason> reason = new AtomicReference<>();
    private final Object engineLock = new Object();
    private Runnable engineInterrupter = NO_ENGINE;

    private Search(
            String solver,
            Problem<S> problem,
            Budget budget,
            Settings settings,
            Ledger<S> ledger,
            double endSeconds,
            Supplier<Optional<StopReason>> outerReason) {
        this.solver = solver;
        this.problem = problem;
        this.budget = budget;
        this.settings = settings;
        this.ledger = ledger;
        this.beginSeconds = ledger.seconds();
        this.endSeconds = endSeconds;
        this.outerReason = outerReason;
    }

    static <S extends Solution> Result<S> run(
            Solver solver, Problem<S> problem, Budget budget, Settings settings, Consumer<S> onSolution) {
        Ledger<S> ledger = new Ledger<>(solver.name(), problem, budget, onSolution);
        double limitSeconds = budget.time().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        Search<S> search =
                new Search<>(solver.name(), problem, budget, settings, ledger, limitSeconds, Optional::empty);
        problem.knownBound().ifPresent(ledger::raiseBound);
        search.start().ifPresent(start -> {
            Evaluation evaluation = problem.evaluate(start);
            if (evaluation.feasible()) {
                ledger.offer(start, evaluation.objective());
            }
        });
        search.runSolver(solver);
        Result<S> result =
                ledger.close(search.finalReason(), settings.withDefaultsOf(solver.settingsFor(problem, settings)));
        return Caveats.applyTo(result, problem);
    }

    public Problem<S> problem() {
        return problem;
    }

    public Budget budget() {
        return budget;
    }

    public Settings settings() {
        return settings;
    }

    /** Builds the problem's formulation, or refuses the problem if it has none. */
    public Formulation<S> formulation() {
        return problem.formulation().orElseThrow(() -> missingView("formulation"));
    }

    /** Builds the problem's encoding, or refuses the problem if it has none. */
    public Encoding<S> encoding() {
        return problem.encoding().orElseThrow(() -> missingView("encoding"));
    }

    /** Builds the problem's choices, or refuses the problem if it has none. */
    public Choices<S> choices() {
        return problem.choices().orElseThrow(() -> missingView("choices"));
    }

    /** The best feasible solution so far, which may be the caller's start. */
    public Optional<S> best() {
        return ledger.best();
    }

    public OptionalLong bestObjective() {
        return ledger.objective();
    }

    /** Where a heuristic should begin: the best solution so far, or else the caller's infeasible start. */
    public Optional<S> start() {
        return best().or(() -> budget.start().map(problem.solutionType()::cast));
    }

    /**
     * Reports a feasible solution, which is kept if it is the best so far, or if it adds to the front.
     *
     * @throws FalseClaimException unless the evaluation agrees
     */
    public void offer(S solution, long objective) {
        ledger.offer(solution, objective);
    }

    /** Reports a proof that no solution is below this value. A bound equal to the best objective proves it optimal. */
    public void proveBound(long bound) {
        ledger.raiseBound(bound);
    }

    /** Hands in the evidence for a bound. The result keeps the certificate that proves the most. */
    public void certify(Certificate certificate) {
        ledger.certify(certificate);
    }

    /** Reports a proof that every solution is, in all objectives at once, at or above one of these steps. */
    public void proveFloor(List<ObjectiveVector> steps) {
        ledger.raiseFloor(steps);
    }

    public void proveInfeasible() {
        ledger.proveInfeasible();
    }

    /** Shows the population of a search for a front. The members are asked for only now and then. */
    public void noteGeneration(Supplier<List<ObjectiveVector>> members) {
        ledger.noteGeneration(iterationsBegun.get(), members);
    }

    /** Shows the distributions that a sampling solver has reached. */
    public void noteSampling(Map<String, List<Double>> chances) {
        ledger.noteSampling(new Sampling(iterationsBegun.get(), chances));
    }

    /** The solutions of the front so far; for one objective, the best one. */
    public List<S> solutions() {
        return problem.objectives().size() == 1
                ? best().stream().toList()
                : ledger.readFront(FrontLedger::points).stream()
                        .map(Front.Point::solution)
                        .toList();
    }

    /** Records in the result something that the solver chose or counted. */
    public void note(String key, Object value) {
        ledger.note(key, value.toString());
    }

    /** Adds to a count in the result, so that it covers every stage of a run. */
    public void tally(String key, long count) {
        ledger.tally(key, count);
    }

    /** Ends the run for a reason of the solver's own, unless it has ended already. */
    public void stop(StopReason why) {
        reason.compareAndSet(null, why);
    }

    /** Whether to return now. Cheap enough to ask every few microseconds; once true it stays true. */
    public boolean shouldStop() {
        return stopReason().isPresent();
    }

    /** Counts one unit of work, and says whether to do it: {@code while (search.nextIteration()) ...}. */
    public boolean nextIteration() {
        if (!shouldStop() && iterationsBegun.get() >= budget.iterations().orElse(Long.MAX_VALUE)) {
            stop(StopReason.WORK_LIMIT);
        }
        if (shouldStop()) {
            return false;
        }
        note("iterations", iterationsBegun.incrementAndGet());
        return true;
    }

    /** The share of the budget that is used, from 0 to 1. Under a work limit it ignores the clock, so runs repeat. */
    public double progress() {
        if (budget.iterations().isPresent()) {
            return (double) iterationsBegun.get() / budget.iterations().getAsLong();
        }
        return Math.min(1, (ledger.seconds() - beginSeconds) / (endSeconds - beginSeconds));
    }

    /** Infinite if there is no time limit. */
    public double remainingSeconds() {
        return Math.max(0, endSeconds - ledger.seconds());
    }

    /**
     * Makes a blocking call into an engine. While the run should stop, the interrupter is called again and again from
     * another thread, since engines forget a request that comes before they begin. It is never called afterwards.
     */
    public <T> T callEngine(Supplier<T> call, Runnable interrupter) {
        setInterrupter(interrupter);
        try {
            return call.get();
        } finally {
            setInterrupter(NO_ENGINE);
        }
    }

    /**
     * Lets another solver continue this run. It starts from the best solution so far, and what it finds counts here.
     *
     * @param seconds the most it may take of the remaining time
     * @param enough polled, to end the stage early
     * @return why the stage ended
     */
    public StopReason runStage(Solver stageSolver, double seconds, BooleanSupplier enough) {
        double end = Math.min(endSeconds, ledger.seconds() + seconds);
        Supplier<Optional<StopReason>> outer =
                () -> enough.getAsBoolean() ? Optional.of(StopReason.FINISHED) : stopReason();
        Search<S> stage = new Search<>(stageSolver.name(), problem, budget, Settings.NONE, ledger, end, outer);
        stage.runSolver(stageSolver);
        return stage.finalReason();
    }

    void interruptEngine() {
        synchronized (engineLock) {
            engineInterrupter.run();
        }
    }

    private void runSolver(Solver chosen) {
        if (shouldStop()) {
            return;
        }
        if (problem.objectives().size() > 1 && !chosen.searchesFront(problem, settings)) {
            new FrontSweep<>(chosen, this, ledger).run();
        } else {
            Supervisor.run(chosen, this);
        }
    }

    private void setInterrupter(Runnable interrupter) {
        synchronized (engineLock) {
            engineInterrupter = interrupter;
        }
    }

    private Optional<StopReason> stopReason() {
        if (reason.get() == null) {
            StopReason goal = ledger.goalReached();
            if (goal != null) {
                stop(goal);
            } else if (budget.isCancelled()) {
                stop(StopReason.CANCELLED);
            } else if (ledger.seconds() >= endSeconds) {
                stop(StopReason.TIME_LIMIT);
            } else {
                outerReason.get().ifPresent(this::stop);
            }
        }
        return Optional.ofNullable(reason.get());
    }

    private StopReason finalReason() {
        if (ledger.goalReached() == StopReason.PROVED) {
            return StopReason.PROVED;
        }
        return stopReason().orElse(StopReason.FINISHED);
    }

    private RefusalException missingView(String view) {
        return new RefusalException(
                solver + " needs a problem's " + view + ", and " + problem.name() + " has none",
                "Choose another solver");
    }
}
