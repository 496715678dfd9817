package org.clockface.heuristics.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What the moves work on, shared by all threads.
 *
 * @param partitions ways to split the nodes into trees; one, if every component of links is an induced tree already
 * @param temperatureUnit about what it costs to move a typical block by a sixtieth of its period
 */
record Neighbourhoods(Landscape landscape, List<List<Tree>> partitions, Blocks blocks, double temperatureUnit) {

    static Neighbourhoods of(Network network, int mostPartitions, RandomGenerator random) {
        Landscape landscape = new Landscape(network);
        List<Tree> first = Tree.partition(landscape, random);
        List<List<Tree>> partitions = new ArrayList<>(List.of(first));
        boolean everyLinkInATree =
                landscape.nodeCount - first.size() == network.links().size();
        while (!everyLinkInATree && partitions.size() < mostPartitions) {
            partitions.add(Tree.partition(landscape, random));
        }
        Blocks blocks = new Blocks(landscape, first);

        double arcCost = network.arcs().stream()
                        .mapToDouble(arc -> arc.weight() * arc.period())
                        .sum()
                / 60;
        double linkCost = network.links().stream()
                .mapToDouble(Link::greatestAllowedCost)
                .average()
                .orElse(0);
        double unit = arcCost > 0 ? arcCost / blocks.count : linkCost;
        return new Neighbourhoods(landscape, partitions, blocks, Math.max(1, unit / landscape.divisor));
    }

    /** The most nodes in a tree whose periods are short, or in one whose periods are not. */
    int largestTree(boolean isShort) {
        return partitions.stream()
                .flatMap(List::stream)
                .filter(tree -> Comb.isShort(tree.longestPeriod()) == isShort)
                .mapToInt(tree -> tree.nodes().length)
                .max()
                .orElse(0);
    }
}
