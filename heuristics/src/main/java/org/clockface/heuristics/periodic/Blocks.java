package org.clockface.heuristics.periodic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.clockface.heuristics.internal.engine.WeightedChoice;
import org.clockface.heuristics.periodic.Landscape.Window;

/**
 * The parts of a network that are shifted and inherited whole: the components of its links, which are mostly its lines.
 * A component that holds much of the network would leave nothing to recombine, so it counts as its trees.
 */
final class Blocks {

    private static final double LARGEST_SHARE = 0.25;
    private static final int UNASSIGNED = -1;

    final int count;
    final int[] blockOfNode;
    final int[][] nodesOfBlock;

    /** For each block, the first of its nodes with the longest period. Its time tells where the block is. */
    final int[] leadOfBlock;

    /** For each block, the least common multiple of its nodes' periods. */
    final int[] periodOfBlock;

    /** For each block, its arc ends whose other node is in another block. */
    final int[][] outerEndsOfBlock;

    /** For each of those ends, that other block. */
    final int[][] blocksBeyond;

    /** For each block, its nodes with a link into another block. */
    final int[][] linkedNodesOfBlock;

    private final int[][] neighbours;
    private final WeightedChoice[] neighbourChoice;

    Blocks(Landscape landscape, List<Tree> trees) {
        nodesOfBlock = split(landscape, trees).toArray(int[][]::new);
        count = nodesOfBlock.length;
        blockOfNode = new int[landscape.nodeCount];
        leadOfBlock = new int[count];
        for (int block = 0; block < count; block++) {
            leadOfBlock[block] = nodesOfBlock[block][0];
            for (int node : nodesOfBlock[block]) {
                blockOfNode[node] = block;
                if (landscape.periods[node] > landscape.periods[leadOfBlock[block]]) {
                    leadOfBlock[block] = node;
                }
            }
        }
        periodOfBlock = Arrays.stream(nodesOfBlock)
                .mapToInt(nodes -> Arrays.stream(nodes)
                        .map(node -> landscape.periods[node])
                        .reduce(1, Periods::lcm))
                .toArray();
        outerEndsOfBlock = new int[count][];
        blocksBeyond = new int[count][];
        linkedNodesOfBlock = new int[count][];
        neighbours = new int[count][];
        neighbourChoice = new WeightedChoice[count];
        for (int block = 0; block < count; block++) {
            findBoundary(landscape, block);
        }
    }

    /** A neighbour, by the square of the weight between the two; the block itself if it has none. */
    int heavyNeighbour(int block, RandomGenerator random) {
        return neighbours[block].length == 0 ? block : neighbours[block][neighbourChoice[block].draw(random)];
    }

    /** A neighbour, each as likely as the next; the block itself if it has none. */
    int anyNeighbour(int block, RandomGenerator random) {
        return neighbours[block].length == 0 ? block : neighbours[block][random.nextInt(neighbours[block].length)];
    }

    private void findBoundary(Landscape landscape, int block) {
        int[] nodes = nodesOfBlock[block];
        IntStream.Builder outerEnds = IntStream.builder();
        for (int node : nodes) {
            for (int end = landscape.firstEnd[node]; end < landscape.firstEnd[node + 1]; end++) {
                if (blockOfNode[landscape.endOther[end]] != block) {
                    outerEnds.add(end);
                }
            }
        }
        outerEndsOfBlock[block] = outerEnds.build().toArray();
        blocksBeyond[block] = Arrays.stream(outerEndsOfBlock[block])
                .map(end -> blockOfNode[landscape.endOther[end]])
                .toArray();
        linkedNodesOfBlock[block] = Arrays.stream(nodes)
                .filter(node -> Arrays.stream(landscape.windowsAt[node])
                        .anyMatch(window -> blockOfNode[window.other()] != block))
                .toArray();

        Map<Integer, Double> weightTo = new LinkedHashMap<>();
        for (int end : outerEndsOfBlock[block]) {
            weightTo.merge(blockOfNode[landscape.endOther[end]], landscape.weight(end) + 1.0, Double::sum);
        }
        // A link binds about as tightly as all of the block's arcs together.
        double linkWeight =
                1 + weightTo.values().stream().mapToDouble(Double::doubleValue).sum();
        for (int node : linkedNodesOfBlock[block]) {
            for (Window window : landscape.windowsAt[node]) {
                weightTo.merge(blockOfNode[window.other()], linkWeight, Double::sum);
            }
        }
        weightTo.remove(block);
        neighbours[block] =
                weightTo.keySet().stream().mapToInt(Integer::intValue).toArray();
        neighbourChoice[block] = new WeightedChoice(weightTo.values().stream()
                .mapToDouble(weight -> weight * weight)
                .toArray());
    }

    private static List<int[]> split(Landscape landscape, List<Tree> trees) {
        int[] sizeOfComponentAt = new int[landscape.nodeCount];
        Arrays.fill(sizeOfComponentAt, UNASSIGNED);
        double largest = LARGEST_SHARE * landscape.nodeCount;
        List<int[]> blocks = new ArrayList<>();
        for (Tree tree : trees) {
            int root = tree.nodes()[0];
            if (sizeOfComponentAt[root] == UNASSIGNED) {
                int[] component = componentOf(root, landscape);
                Arrays.stream(component).forEach(node -> sizeOfComponentAt[node] = component.length);
                if (component.length <= largest) {
                    blocks.add(component);
                }
            }
            if (sizeOfComponentAt[root] > largest) {
                blocks.add(tree.nodes());
            }
        }
        return blocks;
    }

    private static int[] componentOf(int first, Landscape landscape) {
        Set<Integer> reached = new TreeSet<>(Set.of(first));
        Deque<Integer> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (Window window : landscape.windowsAt[open.pop()]) {
                if (reached.add(window.other())) {
                    open.push(window.other());
                }
            }
        }
        return reached.stream().mapToInt(Integer::intValue).toArray();
    }
}
