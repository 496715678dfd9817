package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.clockface.heuristics.internal.engine.MeanField;

/**
 * The fixed-point iteration on some blocks. Each node has an expected cost for each of its times, a running mean over
 * the places drawn for its neighbours, and a tree's times are drawn together from those. So a line does not keep the
 * stops that suited its old place, which would draw it back there. A block that no one tree move can carry round the
 * clock is first placed as a rigid whole, by the general {@link MeanField}. One for each thread.
 */
final class Settling {

    /** These three are in the network's temperature units. The price of a violation rises as the temperature falls. */
    private static final double FIRST_TEMPERATURE = 1.5;

    private static final double LAST_TEMPERATURE = 0.15;
    private static final double FIRST_PENALTY = 0.6;

    private final Neighbourhoods neighbourhoods;
    private final TreeMove treeMove;
    private final GroupMove groupMove;
    private final BooleanSupplier shouldStop;

    Settling(Neighbourhoods neighbourhoods, TreeMove treeMove, GroupMove groupMove, BooleanSupplier shouldStop) {
        this.neighbourhoods = neighbourhoods;
        this.treeMove = treeMove;
        this.groupMove = groupMove;
        this.shouldStop = shouldStop;
    }

    /** With no steps, the blocks are placed at random. */
    void settle(int[] region, int steps, int[] times, RandomGenerator random) {
        Blocks blocks = neighbourhoods.blocks();
        MeanField rigid = new MeanField(new BlockOptions(neighbourhoods, groupMove, times), shouldStop);
        rigid.settle(region, 0, random);
        if (steps == 0 || region.length == 0) {
            return;
        }
        boolean[] isIterated = new boolean[blocks.count];
        Arrays.stream(region).forEach(block -> isIterated[block] = true);
        // One block of a region stays where chance has put it, or the iteration would mostly find the old times again.
        isIterated[region[random.nextInt(region.length)]] = region.length == blocks.count;
        // The blocks were made from the first partition, so none of its trees lies in two of them.
        List<Tree> trees = neighbourhoods.partitions().get(0).stream()
                .filter(tree -> isIterated[blockOf(tree)] && Comb.isShort(tree.longestPeriod()))
                .toList();
        Set<Integer> singleTrees = trees.stream()
                .filter(tree -> tree.nodes().length == blocks.nodesOfBlock[blockOf(tree)].length)
                .map(this::blockOf)
                .collect(Collectors.toSet());
        int[] rigidBlocks = Arrays.stream(region)
                .filter(block -> isIterated[block] && !singleTrees.contains(block))
                .toArray();
        rigid.settle(rigidBlocks, steps, random);
        iterate(trees, steps, times, random);
    }

    private void iterate(List<Tree> trees, int steps, int[] times, RandomGenerator random) {
        List<int[][]> expectedCosts =
                trees.stream().map(tree -> new int[tree.nodes().length][0]).toList();
        double unit = neighbourhoods.temperatureUnit();
        for (int step = 0; step < steps; step++) {
            double cooling = StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, step / Math.max(1.0, steps - 1));
            Leniency leniency =
                    Leniency.soft(FIRST_TEMPERATURE * cooling * unit, FIRST_PENALTY / Math.sqrt(cooling) * unit);
            for (int index = 0; index < trees.size() && !shouldStop.getAsBoolean(); index++) {
                treeMove.retimeByExpectation(trees.get(index), expectedCosts.get(index), times, leniency, random);
            }
        }
    }

    private int blockOf(Tree tree) {
        return neighbourhoods.blocks().blockOfNode[tree.nodes()[0]];
    }
}
