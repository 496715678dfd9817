package org.clockface.heuristics.periodic;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.heuristics.internal.engine.Aim;
import org.clockface.heuristics.internal.engine.Cooling;
import org.clockface.heuristics.internal.engine.Member;
import org.clockface.heuristics.internal.engine.Moves;
import org.clockface.model.periodic.Arc;
import org.clockface.model.periodic.PeriodicProblem;
import org.clockface.model.periodic.Timetable;

/**
 * The tuned periodic search's moves, under one set of weights, for searches that change the weights. One for each
 * thread.
 */
public final class Retimer {
    private static final Aim LEAST_SLACK = Aim.last(1);
    private static final double LAST_HEAT = 0.007;

    /** One set of weights lasts only a few sweeps, and the next brings other trees. */
    private static final int PARTITIONS = 2;

    private final PeriodicMoves moves;
    private final ReducedProblem reduced;

    /** For events that all have one period. */
    public Retimer(int period, int eventCount, List<Arc> arcs, BooleanSupplier shouldStop, RandomGenerator random) {
        this(eventCount, arcs.stream().map(arc -> PeriodicArc.of(arc, period)).toList(), shouldStop, random);
    }

    /** For an instance whose events may have periods of their own. */
    public Retimer(PeriodicProblem problem, BooleanSupplier shouldStop, RandomGenerator random) {
        this(problem.events().size(), PeriodicArc.allOf(problem, UnaryOperator.identity()), shouldStop, random);
    }

    private Retimer(int eventCount, List<PeriodicArc> arcs, BooleanSupplier shouldStop, RandomGenerator random) {
        reduced = ReducedProblem.of(eventCount, arcs, Kernel.Kind.AUTO, PARTITIONS, random);
        moves = new PeriodicMoves(reduced, UnaryOperator.identity(), UnaryOperator.identity(), false, shouldStop);
    }

    /** The moves themselves, for Clockface's own searches. Like their type, this is no part of the public API. */
    public Moves<Timetable> moves() {
        return moves;
    }

    /** The best of several annealed from nothing. */
    public Timetable founder(int tries, RandomGenerator random) {
        return bestOf(Stream.generate(() -> founder(random)).limit(tries));
    }

    /** The best of several children. */
    public Timetable child(Timetable mother, Timetable father, int tries, RandomGenerator random) {
        return bestOf(Stream.generate(() -> {
                    moves.load(moves.genesOf(mother), LEAST_SLACK);
                    if (moves.pieceCount() > 0) {
                        moves.inherit(moves.genesOf(father), random);
                    }
                    return annealed(moves.effort().child(), random);
                })
                .limit(tries));
    }

    /** Warmed a little and cooled again, several times over, keeping what is no worse. */
    public Timetable improved(Timetable timetable, int tries, RandomGenerator random) {
        moves.load(moves.genesOf(timetable), LEAST_SLACK);
        Member best = annealed(new Cooling(0, 0, 1), random);
        for (int attempt = 0; attempt < tries; attempt++) {
            moves.load(best.genes(), LEAST_SLACK);
            best = better(annealed(moves.effort().child(), random), best);
        }
        return moves.solutionOf(best.genes());
    }

    /** With a few lines turned round the clock, to a place that is good but seldom the best under these weights. */
    public Timetable kicked(Timetable timetable, RandomGenerator random) {
        moves.load(moves.genesOf(timetable), LEAST_SLACK);
        for (int kicks = 1 + random.nextInt(2); kicks > 0 && moves.pieceCount() > 0; kicks--) {
            moves.kick(2, random);
        }
        return bestOf(moves.findings().stream());
    }

    /** With the lines of some events placed anew, by so many steps of the fixed-point iteration. */
    public Timetable settled(Timetable timetable, IntPredicate isInRegion, int steps, RandomGenerator random) {
        int[] region = IntStream.range(0, reduced.network().nodeCount())
                .filter(node -> isInRegion.test(reduced.reduction().eventOf(node)))
                .map(node -> reduced.neighbourhoods().blocks().blockOfNode[node])
                .distinct()
                .toArray();
        moves.load(moves.genesOf(timetable), LEAST_SLACK);
        if (region.length > 0) {
            moves.settle(region, steps, random);
        }
        return bestOf(moves.findings().stream());
    }

    private Member founder(RandomGenerator random) {
        moves.load(moves.draft(random), LEAST_SLACK);
        Member first = annealed(moves.effort().founder(), random);
        if (first.isFeasible()) {
            return first;
        }
        moves.repair(random);
        return better(first, annealed(moves.effort().founder(), random));
    }

    private Member annealed(Cooling cooling, RandomGenerator random) {
        for (int sweep = 0; sweep <= cooling.sweeps() && moves.pieceCount() > 0; sweep++) {
            double phase = (double) sweep / cooling.sweeps();
            double heat = cooling.firstHeat() * StrictMath.pow(LAST_HEAT / cooling.firstHeat(), phase);
            moves.sweep(sweep < cooling.sweeps() ? heat : 0, random);
        }
        return moves.findings().get(0);
    }

    private Timetable bestOf(Stream<Member> members) {
        return moves.solutionOf(members.min(Member.BEST_FIRST)
                .map(Member::genes)
                .orElseGet(() -> new int[reduced.network().nodeCount()]));
    }

    private static Member better(Member one, Member other) {
        return Member.BEST_FIRST.compare(one, other) <= 0 ? one : other;
    }
}
