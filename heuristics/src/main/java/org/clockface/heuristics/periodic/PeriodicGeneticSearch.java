package org.clockface.heuristics.periodic;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.clockface.heuristics.internal.GeneticSolver;
import org.clockface.heuristics.internal.TunedGeneticSearch;
import org.clockface.heuristics.internal.engine.Moves;
import org.clockface.model.Problem;
import org.clockface.model.Setting;
import org.clockface.model.Solution;
import org.clockface.model.parts.Restriction;
import org.clockface.model.periodic.PeriodicProblem;
import org.clockface.model.periodic.internal.Anchoring;
import org.clockface.model.solving.Search;

/** What the periodic problem brings to the heuristics. */
public final class PeriodicGeneticSearch implements TunedGeneticSearch {

    private static final int PARTITIONS = 8;

    private static final Setting<Kernel.Kind> KERNEL = Setting.choice(
            "kernel",
            Kernel.Kind.AUTO,
            "tuned periodic: auto uses the Vector API if the JVM has it; results are equal");

    /** For the service loader. */
    public PeriodicGeneticSearch() {}

    @Override
    public <S extends Solution> void search(Search<S> search) {
        new GeneticSolver().searchTuned(search);
    }

    @Override
    public boolean suits(Problem<?> problem) {
        return problem instanceof PeriodicProblem;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(KERNEL);
    }

    @Override
    public List<Setting<?>> settingsFor(String solver, boolean isTextbook) {
        return isTextbook ? List.of() : settings();
    }

    @Override
    public Optional<Supplier<? extends Moves<?>>> prepare(Search<?> search) {
        PeriodicProblem problem = (PeriodicProblem) Restriction.wholeOf(search.problem());
        Anchoring anchoring = Anchoring.of(problem, search.problem());
        ReducedProblem reduced = ReducedProblem.of(
                anchoring.nodeCount(),
                PeriodicArc.allOf(problem, anchoring::contracted),
                search.settings().get(KERNEL),
                PARTITIONS,
                new SplittableRandom(search.budget().seed()));
        search.note("kernel", reduced.kernel().name());
        search.note("reduced events", reduced.network().nodeCount());
        if (reduced.grid().unit() > 1) {
            search.note("time step", reduced.grid().unit());
        }
        if (reduced.reduction().isContradictory()) {
            return Optional.empty();
        }
        return Optional.of(
                () -> new PeriodicMoves(reduced, anchoring::contracted, anchoring::expanded, true, search::shouldStop));
    }
}
