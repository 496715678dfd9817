package org.clockface.heuristics.internal.engine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.clockface.model.solving.Search;

/**
 * The only place that knows whether a run is bound by time or by work. Jobs run in lanes. Under a time limit each
 * thread is a lane, and none waits for another. Under a work limit a fixed number of lanes go in step, and the clock is
 * a count of sweeps, so that a run repeats on any number of threads.
 */
final class Pace {

    private static final int LANES_IN_STEP = 4;

    /** A small work limit should give a rough answer, and not none. */
    private static final int FEWEST_SWEEPS_IN_STEP = 25;

    /** One lane's turn: it is prepared and concluded alone, and carried out beside the others. */
    interface Turn {
        /** Returns how many sweeps it made. */
        long carryOut(RandomGenerator random);

        void conclude();
    }

    private final Search<?> search;
    private final boolean inStep;
    private final int sweepsPerIteration;
    private long sweepsGranted;
    private long sweepsDone;
    private volatile boolean aLaneHasEnded;

    Pace(Search<?> search, int sweepsPerIteration) {
        this.search = search;
        this.sweepsPerIteration = sweepsPerIteration;
        inStep = search.budget().iterations().isPresent();
    }

    int lanes() {
        return inStep ? LANES_IN_STEP : search.budget().threads();
    }

    /** The share of the budget that is used, from 0 to 1. */
    double progress() {
        return inStep ? Math.min(1, sweepsDone / totalSweeps()) : search.progress();
    }

    /** Whether a job may report before it ends, which would make the order of reports depend on the threads. */
    boolean allowsEarlyReports() {
        return !inStep;
    }

    /** For a cooling that begins now: its phase, from 0 to 1, after so many sweeps. */
    LongToDoubleFunction phasesOf(Cooling cooling) {
        double begin = progress();
        double share = Math.min(cooling.budgetShare(), 1 - begin);
        if (inStep) {
            double allowed = Math.max(FEWEST_SWEEPS_IN_STEP, share * totalSweeps() / LANES_IN_STEP);
            return sweeps -> sweeps / Math.min(cooling.sweeps(), allowed);
        }
        return sweeps -> Math.max((double) sweeps / cooling.sweeps(), share > 0 ? (progress() - begin) / share : 1);
    }

    /** Gives out turns until the run ends. */
    void run(Workers.Task<Turn> nextTurn) {
        try (Workers workers = new Workers(search.budget())) {
            if (inStep) {
                runInStep(workers, nextTurn);
            } else {
                workers.run(lanes(), (lane, worker, random) -> runFreely(nextTurn, lane, random));
            }
        }
        search.tally("sweeps", sweepsDone);
    }

    private void runInStep(Workers workers, Workers.Task<Turn> nextTurn) {
        while (mayGoOn()) {
            List<Turn> turns = workers.runInOrder(LANES_IN_STEP, nextTurn);
            List<Long> sweeps = workers.run(
                    turns.size(), (lane, worker, random) -> turns.get(lane).carryOut(random));
            sweeps.forEach(made -> sweepsDone += made);
            turns.forEach(Turn::conclude);
        }
    }

    /** The end of one lane ends the others, so that a failure is heard of at once. Returns how many turns it took. */
    private long runFreely(Workers.Task<Turn> nextTurn, int lane, SplittableRandom random) {
        long turns = 0;
        try {
            while (takeTurn(nextTurn, lane, random)) {
                turns++;
            }
        } finally {
            aLaneHasEnded = true;
        }
        return turns;
    }

    private boolean takeTurn(Workers.Task<Turn> nextTurn, int lane, SplittableRandom random) {
        Turn turn;
        synchronized (this) {
            if (aLaneHasEnded || !mayGoOn()) {
                return false;
            }
            turn = nextTurn.run(lane, lane, random);
        }
        long sweeps = turn.carryOut(random);
        synchronized (this) {
            sweepsDone += sweeps;
            turn.conclude();
        }
        return true;
    }

    private boolean mayGoOn() {
        while (sweepsGranted <= sweepsDone && search.nextIteration()) {
            sweepsGranted += sweepsPerIteration;
        }
        return !search.shouldStop();
    }

    private double totalSweeps() {
        return (double) search.budget().iterations().orElseThrow() * sweepsPerIteration;
    }
}
