package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.clockface.heuristics.internal.engine.Noise;
import org.clockface.heuristics.periodic.Landscape.Window;

/**
 * Grows a group of blocks and turns it around the clock as one. The costs of all shifts on a comb come from one pass
 * over the arcs and links that leave the group. One for each thread.
 */
final class GroupMove {

    private static final int ATTEMPTS_PER_MEMBER = 10;

    private final Landscape landscape;
    private final Blocks blocks;
    private final ShiftCosts shiftCosts;
    private final int[] leavingEnds;

    /** For each block, 1 if it is in the group and otherwise 0. */
    private final int[] membership;

    private final int[] members;
    private int size;

    GroupMove(Landscape landscape, Blocks blocks) {
        this.landscape = landscape;
        this.blocks = blocks;
        shiftCosts = new ShiftCosts(landscape);
        leavingEnds = new int[landscape.endNode.length];
        membership = new int[blocks.count];
        members = new int[blocks.count];
    }

    /** Replaces the group by a connected one of about this size, which prefers heavy connections. */
    void grow(int wantedSize, RandomGenerator random) {
        clear();
        join(random.nextInt(blocks.count));
        for (int attempt = 0; size < wantedSize && attempt < ATTEMPTS_PER_MEMBER * wantedSize; attempt++) {
            int member = members[random.nextInt(size)];
            // Once the heavy neighbours are in, only a uniform draw lets the group go on growing.
            boolean stalling = attempt > ATTEMPTS_PER_MEMBER * wantedSize / 2;
            join(stalling ? blocks.anyNeighbour(member, random) : blocks.heavyNeighbour(member, random));
        }
    }

    /** Replaces the group by one block. */
    void select(int block) {
        clear();
        join(block);
    }

    int[] members() {
        return Arrays.copyOf(members, size);
    }

    boolean contains(int node) {
        return membership[blocks.blockOfNode[node]] == 1;
    }

    /** Gives the group the times that it has in another timetable. */
    void copy(int[] source, int[] times) {
        for (int index = 0; index < size; index++) {
            for (int node : blocks.nodesOfBlock[members[index]]) {
                times[node] = source[node];
            }
        }
    }

    /** Shifts the group: by the best amount when frozen, at random near the best when warm. */
    void shift(int[] times, Leniency leniency, RandomGenerator random) {
        Comb comb = Comb.spanning(fullTurn());
        shiftOn(comb, times, leniency, random);
        while (!comb.isFinest()) {
            comb = comb.finer();
            shiftOn(comb, times, leniency.frozen(), random);
        }
    }

    /** The cost of the shift at each tooth, up to a constant. The array is overwritten by the next move. */
    long[] costsOfShifts(Comb comb, int arcPenalty, int[] times) {
        shiftCosts.reset(comb);
        for (int index = 0; index < size; index++) {
            priceArcs(members[index], arcPenalty, times);
            priceLinks(members[index], times);
        }
        return shiftCosts.total();
    }

    void shiftBy(int shift, int[] times) {
        for (int index = 0; index < size && shift != 0; index++) {
            for (int node : blocks.nodesOfBlock[members[index]]) {
                landscape.shift(node, shift, times);
            }
        }
    }

    /** The shift that brings every node of the group back to where it was. */
    private int fullTurn() {
        int turn = 1;
        for (int index = 0; index < size; index++) {
            turn = Periods.lcm(turn, blocks.periodOfBlock[members[index]]);
        }
        return turn;
    }

    private void shiftOn(Comb comb, int[] times, Leniency leniency, RandomGenerator random) {
        long[] costs = costsOfShifts(comb, leniency.arcPenalty(), times);
        int noiseStart = Noise.start(random);
        int best = 0;
        double leastScore = Double.POSITIVE_INFINITY;
        for (int tooth = 0; tooth < comb.teeth(); tooth++) {
            double score = costs[tooth] - leniency.temperature() * Noise.at(noiseStart + tooth);
            if (score < leastScore) {
                leastScore = score;
                best = tooth;
            }
        }
        shiftBy(comb.shiftAt(best), times);
    }

    private void clear() {
        while (size > 0) {
            membership[members[--size]] = 0;
        }
    }

    private void join(int block) {
        if (membership[block] == 0) {
            membership[block] = 1;
            members[size++] = block;
        }
    }

    private void priceArcs(int block, int penalty, int[] times) {
        int[] ends = blocks.outerEndsOfBlock[block];
        int[] otherBlocks = blocks.blocksBeyond[block];
        // The ends that leave the group are gathered first, without a branch for the processor to guess.
        int count = 0;
        for (int index = 0; index < ends.length; index++) {
            leavingEnds[count] = ends[index];
            count += 1 - membership[otherBlocks[index]];
        }
        for (int index = 0; index < count; index++) {
            shiftCosts.addArc(leavingEnds[index], penalty, times);
        }
    }

    private void priceLinks(int block, int[] times) {
        for (int node : blocks.linkedNodesOfBlock[block]) {
            for (Window window : landscape.windowsAt[node]) {
                if (!contains(window.other())) {
                    shiftCosts.addLink(node, window, times);
                }
            }
        }
    }
}
