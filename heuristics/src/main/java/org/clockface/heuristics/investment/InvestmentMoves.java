package org.clockface.heuristics.investment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.clockface.heuristics.internal.engine.Aim;
import org.clockface.heuristics.internal.engine.Cooling;
import org.clockface.heuristics.internal.engine.Effort;
import org.clockface.heuristics.internal.engine.Member;
import org.clockface.heuristics.internal.engine.MoveCheck;
import org.clockface.heuristics.internal.engine.Moves;
import org.clockface.heuristics.internal.textbook.Crossover;
import org.clockface.model.investment.CostFunction;
import org.clockface.model.investment.Criterion;
import org.clockface.model.investment.Plan;
import org.clockface.model.solving.Search;

/**
 * The genes are a reduced timetable, and a piece is a free line with its surroundings. Moves are steered by
 * linear {@link Terms}, and what they reach is ranked by its exact values.
 */
final class InvestmentMoves implements Moves<Plan> {
    /** How two parents are mixed. */
    enum Recombination {
        REGIONAL,
        ONE_POINT,
        UNIFORM
    }

    /** What is done to a new timetable. */
    enum LocalSearch {
        LINES,
        PAPER,
        NONE
    }

    /** Recombination gains far more than annealing does, so many rough founders beat a few good ones. */
    private static final Cooling FOUNDER = new Cooling(1, 10, 0.06);

    private static final Cooling SOLE = new Cooling(1, 30, 0.06);
    private static final Cooling SAMPLE = new Cooling(1, 20, 0.05);
    private static final Cooling CHILD = new Cooling(0.1, 3, 0.05);
    private static final double MUTATION_CHANCE = 0.03;
    private static final int SWEEPS_PER_ITERATION = 32;
    private static final int PAPER_SWEEPS_PER_ITERATION = 64;
    private static final int PIECES_ACROSS_A_NETWORK = 4;
    private static final int SAMPLED_PIECES = 4;

    private final Network network;
    private final RunGraph graph;
    private final Recombination recombination;
    private final LocalSearch localSearch;
    private final Steering steering;
    private final Timing timing;
    private final Judge judge;
    private final Improver improver;
    private final PaperImprover paper;

    InvestmentMoves(Network network, Search<Plan> search) {
        this.network = network;
        graph = network.graph();
        recombination = search.settings().get(InvestmentGeneticSearch.RECOMBINATION);
        localSearch = search.settings().get(InvestmentGeneticSearch.LOCAL_SEARCH);
        steering = new Steering(network);
        timing = new Timing(graph, new Terms(network.leadingBenefit(), 0, Long.MAX_VALUE));
        judge = new Judge(network, timing, MoveCheck.of(search));
        improver = new Improver(timing, judge, search::shouldStop);
        paper = new PaperImprover(timing, localSearch == LocalSearch.PAPER);
    }

    @Override
    public Effort effort() {
        // The paper's operators have no annealing, so a job counts as the two sweeps that it cannot do without.
        if (localSearch != LocalSearch.LINES) {
            Cooling none = new Cooling(0, 1, 1);
            return new Effort(none, none, 0, PAPER_SWEEPS_PER_ITERATION);
        }
        return new Effort(FOUNDER, CHILD, MUTATION_CHANCE, SWEEPS_PER_ITERATION);
    }

    /** A kick keeps what it gains in one district and undoes what it loses in another, which beats a long cooling. */
    @Override
    public Cooling soleAnnealing() {
        return SOLE;
    }

    /** Enough frozen sweeps to try every segment once. */
    @Override
    public Optional<Cooling> repricing() {
        boolean isCurve = network.objectiveCount() == 2
                && network.criteria().get(network.placeOfObjective(0)) == Criterion.INVESTMENT;
        return isCurve && localSearch == LocalSearch.LINES && graph.freeSegments.length > 0
                ? Optional.of(new Cooling(0, Math.max(1, graph.freeSegments.length / Improver.SAVINGS_PER_SWEEP), 1))
                : Optional.empty();
    }

    @Override
    public Cooling sampleAnnealing(double learnedShare) {
        return SAMPLE;
    }

    /** Lines that start at random and never wait, on a network in which little is built more often than much. */
    @Override
    public int[] draft(RandomGenerator random) {
        int[] genes = network.baseGenes();
        double builtShare = random.nextDouble() * random.nextDouble();
        long money = network.budget();
        for (int segment : graph.freeSegments) {
            CostFunction costs = graph.costsOfSegment[segment];
            int saving = 1 + random.nextInt(costs.mostSaving());
            if (random.nextDouble() < builtShare && costs.cost(saving) <= money) {
                genes[graph.runCount + segment] = saving;
                money -= costs.cost(saving);
            }
        }
        for (int line : graph.freeLines) {
            graph.runWithoutWaiting(line, random.nextInt(graph.periodOfRun[graph.firstRun[line]]), genes);
        }
        return genes;
    }

    @Override
    public int[] genesOf(Plan plan) {
        return network.genesOf(plan);
    }

    @Override
    public Plan solutionOf(int[] genes) {
        return network.planOf(genes);
    }

    @Override
    public void load(int[] genes, Aim aim) {
        timing.load(genes, steering.termsFor(aim));
        judge.pursue(aim);
        improver.beginAnew();
    }

    @Override
    public void sweep(double heat, RandomGenerator random) {
        if (localSearch != LocalSearch.LINES) {
            return;
        }
        if (heat == 0) {
            improver.descend(random);
            steering.learn(judge.values());
        } else {
            improver.anneal(heat, random);
        }
    }

    @Override
    public List<Member> findings() {
        if (improver.catchUp() || !judge.hasLooked()) {
            judge.look(timing);
        }
        return judge.findings();
    }

    @Override
    public int pieceCount() {
        return graph.freeLines.length;
    }

    @Override
    public int[] region(int size, RandomGenerator random) {
        int[] centre = {graph.freeRuns[random.nextInt(graph.freeRuns.length)]};
        return Arrays.stream(Region.nearest(graph, centre, graph.freeRuns.length))
                .map(run -> Arrays.binarySearch(graph.freeLines, graph.lineOfRun[run]))
                .distinct()
                .limit(size)
                .toArray();
    }

    /** Pieces overlap, so a few cover most of the network. More would only add seams. */
    @Override
    public int[] sampledPieces(RandomGenerator random) {
        return random.ints(SAMPLED_PIECES, 0, pieceCount()).toArray();
    }

    /** A line's times mean little without those of its connections, so the runs around it come along. */
    @Override
    public void copyPiece(int piece, int[] donor, int[] genes) {
        int[] line = graph.runsOf(graph.freeLines[piece]).toArray();
        Region district =
                new Region(graph, Region.nearest(graph, line, graph.freeRuns.length / PIECES_ACROSS_A_NETWORK));
        int turn = district.turnToAgree(donor, genes);
        for (int run : district.runs) {
            genes[run] = (donor[run] + turn) % graph.periodOfRun[run];
            for (int segment : graph.reduced.runs().get(run).segments()) {
                genes[graph.runCount + segment] = donor[graph.runCount + segment];
            }
        }
    }

    @Override
    public void inherit(int[] father, RandomGenerator random) {
        judge.forget();
        if (recombination == Recombination.REGIONAL) {
            improver.inherit(father, random);
        } else {
            Crossover crossover = recombination == Recombination.UNIFORM ? Crossover.UNIFORM : Crossover.ONE_POINT;
            timing.load(crossover.mix(graph.genome, timing.genes.clone(), father, random), timing.terms());
        }
        if (localSearch != LocalSearch.LINES) {
            paper.mutateAndImprove(random);
        }
    }

    @Override
    public void kick(RandomGenerator random) {
        judge.forget();
        if (localSearch == LocalSearch.LINES) {
            improver.kick(random);
        } else {
            paper.mutateAndImprove(random);
        }
    }

    /** Stops that were stretched to suit a line's old place would draw it back there, so they are often shortened. */
    @Override
    public void settle(int[] pieces, int steps, RandomGenerator random) {
        judge.forget();
        int[] lines = Arrays.stream(pieces).map(piece -> graph.freeLines[piece]).toArray();
        improver.leaveHome();
        if (random.nextBoolean()) {
            for (int line : lines) {
                graph.runWithoutWaiting(line, timing.genes[graph.firstRun[line]], timing.genes);
            }
        }
        improver.settle(Arrays.stream(lines).flatMap(graph::runsOf).toArray(), steps, random);
    }

    @Override
    public double distance(Member one, Member other) {
        return judge.distance(one.signature(), other.signature());
    }
}
