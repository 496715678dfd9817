package org.clockface.heuristics.lineplan;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.clockface.heuristics.internal.GeneticSolver;
import org.clockface.heuristics.internal.Incubator;
import org.clockface.heuristics.internal.TunedGeneticSearch;
import org.clockface.heuristics.internal.engine.Moves;
import org.clockface.model.Problem;
import org.clockface.model.Setting;
import org.clockface.model.Solution;
import org.clockface.model.lineplan.JourneyScan;
import org.clockface.model.lineplan.LinePlan;
import org.clockface.model.lineplan.LinePlanProblem;
import org.clockface.model.lineplan.Railway;
import org.clockface.model.lineplan.internal.JourneyRows;
import org.clockface.model.solving.Search;

/** What the lineplan problem brings to the heuristics: moves that shift, add, respace and re-pattern trains. */
public final class LinePlanGeneticSearch implements TunedGeneticSearch {
    /** With fewer, vectors gain less than the time that they take to compile. */
    private static final int FEWEST_STATIONS_FOR_VECTORS = 16;

    /** For the service loader. */
    public LinePlanGeneticSearch() {}

    @Override
    public boolean searchesFront() {
        return true;
    }

    @Override
    public <S extends Solution> void search(Search<S> search) {
        new GeneticSolver().searchTuned(search);
    }

    @Override
    public boolean suits(Problem<?> problem) {
        return problem instanceof LinePlanProblem;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    /** Further trains mend nothing, so there is no solution if the kept ones break a rule. */
    @Override
    @SuppressWarnings("unchecked") // Only a search for line plans is suited.
    public Optional<Supplier<? extends Moves<?>>> prepare(Search<?> search) {
        Pool pool = Pool.of(search.problem());
        if (!pool.problem().evaluate(pool.kept()).feasible()) {
            return Optional.empty();
        }
        return Optional.of(
                () -> new LinePlanMoves((Search<LinePlan>) search, pool, new PlanWalk(pool, scanOf(pool.problem()))));
    }

    private static JourneyScan scanOf(LinePlanProblem problem) {
        Railway railway = problem.railway();
        if (Incubator.hasVectors() && railway.stations().size() >= FEWEST_STATIONS_FOR_VECTORS) {
            return new JourneyScan(railway, problem.demand(), vectorRows(problem));
        }
        return new JourneyScan(railway, problem.demand());
    }

    static JourneyRows vectorRows(LinePlanProblem problem) {
        return Incubator.create(
                JourneyRows.class,
                LinePlanGeneticSearch.class,
                "VectorRows",
                problem.railway(),
                problem.demand().unservedCost());
    }
}
