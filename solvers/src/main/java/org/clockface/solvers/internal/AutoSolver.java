package org.clockface.solvers.internal;

import java.util.List;
import java.util.Optional;
import org.clockface.model.Problem;
import org.clockface.model.Setting;
import org.clockface.model.Settings;
import org.clockface.model.Solution;
import org.clockface.model.formulation.Formulation;
import org.clockface.model.formulation.IntegerProgram;
import org.clockface.model.solving.RefusalException;
import org.clockface.model.solving.Search;
import org.clockface.model.solving.Solver;
import org.clockface.model.solving.StopReason;

/**
 * The portfolio of {@code ga} and {@code cp-sat}. An instance that may be provable goes mostly to CP-SAT, from a good
 * start. A large one goes to the heuristic, unless that finds nothing. Under a work limit each stage has that limit.
 */
public final class AutoSolver implements Solver {

    private static final Setting<Integer> EXACT_LIMIT = Setting.integer(
            "exact-limit", 2500, 0, Integer.MAX_VALUE, "the most variables for which a proof is attempted");

    private static final double WARM_UP_SHARE = 0.03;
    private static final double LONGEST_WARM_UP_SECONDS = 1;
    private static final double PROOF_SHARE = 0.7;
    private static final double INFEASIBILITY_SHARE = 0.9;
    private static final double FIRST_SOLUTION_SHARE = 0.25;
    private static final double RESCUE_SHARE = 0.8;
    private static final double HEURISTIC_SHARE = 0.88;
    private static final double EARLY_BOUND_SHARE = 0.1;
    private static final double LATE_BOUND_SHARE = 0.7;
    private static final double BOUND_AFTER_PROOF_SHARE = 0.3;
    private static final double QUICK_BOUND_SECONDS = 0.1;
    private static final double PATIENCE_SHARE = 0.4;

    /** A first solution takes longer the larger the instance, and CP-SAT would be slower still than the heuristic. */
    private static final double RESCUE_DELAY_SECONDS_PER_ITEM = 0.0002;

    /** What the heuristic and the bound of a large instance leave to exact neighbourhoods. */
    private static final double POLISH_SHARE = (1 - HEURISTIC_SHARE) * (1 - LATE_BOUND_SHARE);

    /** Neighbourhoods gain nothing in less time than this, so a short run gives it to the heuristic. */
    private static final double SHORTEST_POLISH_SECONDS = 0.5;

    /** For the service loader. */
    public AutoSolver() {}

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "ga and cp-sat together: proves small instances, searches large ones";
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean searchesFront(Problem<?> problem, Settings settings) {
        return true;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(EXACT_LIMIT);
    }

    @Override
    public void prepare() {
        NativeEngines.preload();
    }

    @Override
    public void checkMachine() {
        NativeEngines.load();
    }

    @Override
    public <S extends Solution> void search(Search<S> search) {
        Optional<IntegerProgram> program = programIfSmall(search);
        program.ifPresent(known -> search.proveBound(known.objective().min()));
        int variables = program.map(known -> known.variables().size()).orElse(Integer.MAX_VALUE);
        Stages stages = new Stages(search);
        if (variables <= search.settings().get(EXACT_LIMIT)) {
            attemptProof(search, stages);
        } else {
            searchLarge(search, stages);
        }
        if (stages.hasSolution()) {
            stages.run(new NeighbourhoodStage(PATIENCE_SHARE), 1, () -> false);
        }
        StopReason reason = stages.run("ga", 1);
        if (reason != StopReason.WORK_LIMIT) {
            // The heuristic is missing or has run out of ideas, and time may be left for a proof.
            reason = stages.run("cp-sat", 1);
        }
        stages.end(reason);
    }

    private static void attemptProof(Search<?> search, Stages stages) {
        if (search.budget().iterations().isEmpty()) {
            double share = Math.min(FIRST_SOLUTION_SHARE, LONGEST_WARM_UP_SECONDS / search.remainingSeconds());
            stages.run("ga", share, () -> stages.hasSolution() && search.progress() > WARM_UP_SHARE);
            stages.run("bound", Math.min(WARM_UP_SHARE, QUICK_BOUND_SECONDS / search.remainingSeconds()));
        } else {
            stages.run("ga", FIRST_SOLUTION_SHARE);
            stages.run("bound", WARM_UP_SHARE);
        }
        // Where the heuristic has found nothing, a proof of infeasibility is the likelier answer.
        stages.run("cp-sat", stages.hasSolution() ? PROOF_SHARE : INFEASIBILITY_SHARE);
        stages.run("bound", BOUND_AFTER_PROOF_SHARE);
        stages.run("ga", HEURISTIC_SHARE);
    }

    /** The heuristic paces itself to its stage and loses its population at the end, so it gets one long stage. */
    private static void searchLarge(Search<?> search, Stages stages) {
        boolean boundMayEndTheRun = search.budget().gap() > 0;
        if (boundMayEndTheRun) {
            stages.run("bound", EARLY_BOUND_SHARE);
        }
        double seconds = search.remainingSeconds();
        boolean polishes = POLISH_SHARE * seconds >= SHORTEST_POLISH_SECONDS;
        double rescueDelaySeconds =
                RESCUE_DELAY_SECONDS_PER_ITEM * search.problem().size().count();
        double giveUpSecondsLeft = Math.min((1 - FIRST_SOLUTION_SHARE) * seconds, seconds - rescueDelaySeconds);
        stages.run(
                "ga",
                polishes ? HEURISTIC_SHARE : HEURISTIC_SHARE + POLISH_SHARE,
                () -> !stages.hasSolution() && search.remainingSeconds() < giveUpSecondsLeft);
        if (!stages.hasSolution()) {
            stages.run("cp-sat", RESCUE_SHARE, stages::hasSolution);
            stages.run("ga", HEURISTIC_SHARE);
        }
        if (!boundMayEndTheRun) {
            stages.run("bound", polishes ? LATE_BOUND_SHARE : 1);
        }
    }

    /** An instance that is clearly too large is not formulated just to count its variables. */
    private static Optional<IntegerProgram> programIfSmall(Search<?> search) {
        try {
            return search.problem().size().count() > 2L * search.settings().get(EXACT_LIMIT)
                    ? Optional.empty()
                    : search.problem().formulation().map(Formulation::program);
        } catch (RefusalException tooLarge) {
            return Optional.empty();
        }
    }
}
