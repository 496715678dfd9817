package org.clockface.heuristics.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.clockface.model.ObjectiveVector;
import org.clockface.model.Problem;
import org.clockface.model.Solution;
import org.clockface.model.pareto.Archive;
import org.clockface.model.solving.Search;
import org.clockface.model.solving.StopReason;

/**
 * One run of a tuned heuristic: it carries out a strategy's jobs at the run's pace, keeps the best of what they find,
 * and reports it.
 *
 * @param <S> the problem's solutions
 */
public final class Engine<S extends Solution> {

    /** Each point of a front is evaluated in full when it is reported, so that is done ever more rarely. */
    private static final double PUBLISHING_GROWTH = 1.1;

    private final Search<S> search;
    private final Moves<S> reader;
    private final Pace pace;
    private final Elite elite;
    private final List<Member> given;
    private final List<Workbench<S>> benches;
    private final Archive<ObjectiveVector> offered = new Archive<>(vector -> vector);
    private long jobsDone;
    private double nextPublished;

    /** The supplier makes the moves of one lane. */
    public Engine(Search<S> search, Supplier<Moves<S>> newMoves) {
        this.search = search;
        Problem<S> problem = search.problem();
        reader = newMoves.get();
        pace = new Pace(search, reader.effort().sweepsPerIteration());
        benches = Stream.generate(() -> new Workbench<>(search, pace, newMoves.get(), this::reportEarly))
                .limit(pace.lanes())
                .toList();
        elite = new Elite(
                problem.objectives().size(),
                problem.present().map(present -> problem.evaluate(present).objectives()));
        given = Stream.of(
                        search.start().stream(),
                        search.solutions().stream(),
                        problem.present().filter(present -> reader.startsFromPresent()).stream())
                .flatMap(Function.identity())
                .distinct()
                .map(this::memberOf)
                .toList();
    }

    void run(Strategy strategy) {
        admit(given);
        pace.run((lane, worker, random) -> new Turn(benches.get(lane), strategy.next(lane, random)));
        elite.front().forEach(this::publish);
        search.tally("jobs", jobsDone);
    }

    Search<S> search() {
        return search;
    }

    Elite elite() {
        return elite;
    }

    /** The start, what earlier stages have found, and the solution that is in force today. */
    List<Member> given() {
        return given;
    }

    boolean searchesFront() {
        return search.problem().objectives().size() > 1;
    }

    double progress() {
        return pace.progress();
    }

    long jobsDone() {
        return jobsDone;
    }

    int lanes() {
        return pace.lanes();
    }

    Effort effort() {
        return reader.effort();
    }

    Cooling soleAnnealing() {
        return reader.soleAnnealing();
    }

    Cooling sampleAnnealing(double learnedShare) {
        return reader.sampleAnnealing(learnedShare);
    }

    Optional<Cooling> repricing() {
        return reader.repricing();
    }

    int pieceCount() {
        return reader.pieceCount();
    }

    double distance(Member one, Member other) {
        return reader.distance(one, other);
    }

    private Member memberOf(S solution) {
        reader.load(
                reader.genesOf(solution), Aim.last(search.problem().objectives().size()));
        return reader.findings().get(0);
    }

    private void admit(List<Member> findings) {
        elite.admit(findings);
        if (!searchesFront()
                || jobsDone >= nextPublished
                || search.budget().target().isPresent()) {
            nextPublished = jobsDone * PUBLISHING_GROWTH;
            elite.front().forEach(this::publish);
        }
        if (searchesFront()) {
            search.noteGeneration(
                    () -> elite.front().stream().map(Member::values).toList());
        }
    }

    private void reportEarly(Member member) {
        synchronized (pace) {
            publish(member);
        }
    }

    private void publish(Member member) {
        if (member.isFeasible() && offered.add(member.values())) {
            search.offer(reader.solutionOf(member.genes()), member.values().last());
        }
    }

    private final class Turn implements Pace.Turn {
        private final Workbench<S> bench;
        private final Strategy.Job job;
        private List<Member> findings = List.of();

        Turn(Workbench<S> bench, Strategy.Job job) {
            this.bench = bench;
            this.job = job;
        }

        @Override
        public long carryOut(RandomGenerator random) {
            long before = bench.sweepsDone();
            findings = pieceCount() == 0 ? onlySolution(random) : job.work().doAt(bench, random);
            bench.verify(findings);
            return bench.sweepsDone() - before;
        }

        @Override
        public void conclude() {
            jobsDone++;
            admit(findings);
            job.whenDone().accept(findings.get(0));
            if ((pieceCount() == 0 || reader.isUnbeatable(findings.get(0))) && !search.shouldStop()) {
                search.stop(StopReason.CONVERGED);
            }
        }

        private List<Member> onlySolution(RandomGenerator random) {
            bench.moves()
                    .load(
                            bench.moves().draft(random),
                            Aim.last(search.problem().objectives().size()));
            return bench.moves().findings();
        }
    }
}
