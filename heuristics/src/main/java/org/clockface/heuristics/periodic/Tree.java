package org.clockface.heuristics.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.clockface.heuristics.periodic.Landscape.Window;
import org.clockface.model.encoding.Gene;

/**
 * Nodes joined by links into an induced tree: no other link or arc runs between two of them. The arrays go by position,
 * the root first and each node after its parent.
 *
 * @param nodes the node at each position
 * @param parents the position of each node's parent
 * @param windowsFromParent the link to each node but the root, so one fewer
 * @param windowsOutside each node's links that leave the tree
 * @param arcs its arcs, laid out for pricing
 * @param longestPeriod of its nodes
 */
record Tree(
        int[] nodes,
        int[] parents,
        Window[] windowsFromParent,
        Window[][] windowsOutside,
        TreeArcs arcs,
        int longestPeriod) {

    /** Limits a tree's tables, which have about four costs for each node and time, to 9 MB. */
    private static final int MOST_CELLS = 1 << 19;

    private static final int UNTAKEN = -1;

    /** Where a node is in the window from its parent. */
    int stepFromParent(int position, int[] times) {
        return windowsFromParent[position - 1].step(times[nodes[parents[position]]], times[nodes[position]]);
    }

    /** Splits all nodes into trees, each grown from a random root as far as it stays induced. */
    static List<Tree> partition(Landscape landscape, RandomGenerator random) {
        int[] roots = new int[landscape.nodeCount];
        if (roots.length > 0) {
            new Gene.Permutation(0, roots.length).randomise(roots, random);
        }
        int[] rootOfNode = new int[landscape.nodeCount];
        Arrays.fill(rootOfNode, UNTAKEN);
        List<Tree> trees = new ArrayList<>();
        for (int root : roots) {
            if (rootOfNode[root] == UNTAKEN) {
                trees.add(grow(landscape, root, rootOfNode, random));
            }
        }
        return trees;
    }

    private record Branch(int parentPosition, Window window) {}

    private static Tree grow(Landscape landscape, int root, int[] rootOfNode, RandomGenerator random) {
        List<Integer> nodes = new ArrayList<>(List.of(root));
        List<Branch> taken = new ArrayList<>();
        List<Branch> open = new ArrayList<>();
        rootOfNode[root] = root;
        Arrays.stream(landscape.windowsAt[root]).forEach(window -> open.add(new Branch(0, window)));
        while (!open.isEmpty() && nodes.size() < MOST_CELLS / landscape.rowLength) {
            Collections.swap(open, random.nextInt(open.size()), open.size() - 1);
            Branch branch = open.remove(open.size() - 1);
            int node = branch.window().other();
            if (rootOfNode[node] == UNTAKEN && landscape.neighboursLabelled(node, rootOfNode, root) == 1) {
                int position = nodes.size();
                rootOfNode[node] = root;
                nodes.add(node);
                taken.add(branch);
                Arrays.stream(landscape.windowsAt[node]).forEach(window -> open.add(new Branch(position, window)));
            }
        }
        Window[][] outside = nodes.stream()
                .map(node -> Arrays.stream(landscape.windowsAt[node])
                        .filter(window -> rootOfNode[window.other()] != root)
                        .toArray(Window[]::new))
                .toArray(Window[][]::new);
        int[] nodeAt = nodes.stream().mapToInt(Integer::intValue).toArray();
        return new Tree(
                nodeAt,
                IntStream.concat(IntStream.of(0), taken.stream().mapToInt(Branch::parentPosition))
                        .toArray(),
                taken.stream().map(Branch::window).toArray(Window[]::new),
                outside,
                new TreeArcs(landscape, nodeAt),
                nodes.stream().mapToInt(node -> landscape.periods[node]).max().orElseThrow());
    }
}
