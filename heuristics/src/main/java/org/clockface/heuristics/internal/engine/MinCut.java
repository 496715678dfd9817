package org.clockface.heuristics.internal.engine;

import java.util.Arrays;

/**
 * Finds the set of nodes whose surplus most exceeds the capacity of the edges that leave it, by Hochbaum's pseudoflow
 * method with the highest label first. Nodes form trees whose surplus or shortage is gathered at the root. A tree with
 * a surplus is hung under a node that is nearer to a shortage, and breaks wherever an edge is too narrow for the
 * surplus. Where nearly every node has a little surplus or shortage, as here, that is several times quicker than
 * sending flow along one path after another. One for each thread.
 */
public final class MinCut {
    private static final int NONE = -1;

    /** The label of a node from which no shortage can be reached. */
    private static final int CUT_OFF = Integer.MAX_VALUE;

    /** Pair p is the edge 2p from its tail to its head, and the edge 2p + 1 back. Solving uses capacities up. */
    public final long[] capacity;

    /** Negative for a shortage. Solving leaves it at zero. */
    public final long[] surplus;

    private final int[] target;

    /** Each node's edges form a list. */
    private final int[] firstEdge;

    private final int[] nextEdge;
    private int edgeCount;

    /** At most the number of edges from a node to a shortage. It never falls from a parent to a child. */
    private final int[] label;

    private final int[] nodesWithLabel;

    /** The first of a node's edges that may lead to a lower label. */
    private final int[] currentEdge;

    private final int[] edgeToParent;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;

    /** For each label, a stack of the roots with a surplus. */
    private final int[] topRoot;

    private final int[] rootBelow;
    private final int[] walk;
    private int highestLabel;

    public MinCut(int nodeCount, int mostPairs) {
        target = new int[2 * mostPairs];
        nextEdge = new int[target.length];
        firstEdge = new int[nodeCount];
        Arrays.fill(firstEdge, NONE);
        capacity = new long[target.length];
        surplus = new long[nodeCount];
        label = new int[nodeCount];
        nodesWithLabel = new int[nodeCount + 2];
        currentEdge = new int[nodeCount];
        edgeToParent = new int[nodeCount];
        firstChild = new int[nodeCount];
        nextSibling = new int[nodeCount];
        previousSibling = new int[nodeCount];
        topRoot = new int[nodeCount + 2];
        Arrays.fill(topRoot, NONE);
        rootBelow = new int[nodeCount];
        walk = new int[nodeCount];
    }

    /** Takes out all edges. */
    public void clear() {
        Arrays.fill(firstEdge, NONE);
        edgeCount = 0;
    }

    /** Adds the next pair of edges. */
    public void join(int tail, int head, long forward, long backward) {
        addEdge(tail, head, forward);
        addEdge(head, tail, backward);
    }

    /**
     * The smallest of the best sets, so none unless one gains. No edge from these nodes to others may have capacity.
     */
    public int[] bestSetOf(int[] nodes) {
        Arrays.fill(nodesWithLabel, 0, nodes.length + 2, 0);
        highestLabel = 0;
        for (int node : nodes) {
            edgeToParent[node] = NONE;
            firstChild[node] = NONE;
            currentEdge[node] = firstEdge[node];
            label[node] = surplus[node] > 0 ? 1 : 0;
            nodesWithLabel[label[node]]++;
            if (surplus[node] > 0) {
                addRoot(node);
            }
        }
        while (highestLabel >= 0) {
            int root = topRoot[highestLabel];
            if (root == NONE) {
                highestLabel--;
            } else {
                topRoot[highestLabel] = rootBelow[root];
                discharge(root);
            }
        }
        return reachedBySurplus(nodes);
    }

    private void addEdge(int from, int to, long width) {
        target[edgeCount] = to;
        capacity[edgeCount] = width;
        nextEdge[edgeCount] = firstEdge[from];
        firstEdge[from] = edgeCount++;
    }

    private void discharge(int root) {
        if (label[root] > 0 && nodesWithLabel[label[root] - 1] == 0) {
            cutOff(root);
        } else if (!findsWayDown(root)) {
            addRoot(root);
        }
    }

    /**
     * Looks among the tree's nodes with the root's label for an edge to a lower one. Those without get a higher label.
     */
    private boolean findsWayDown(int root) {
        int level = label[root];
        int node = root;
        while (node != NONE) {
            int edge = edgeDownFrom(node);
            if (edge != NONE) {
                hang(node, edge);
                sendUpFrom(root);
                return true;
            }
            int next = firstWithLabel(firstChild[node], level);
            while (next == NONE && node != root) {
                raise(node);
                next = firstWithLabel(nextSibling[node], level);
                node = target[edgeToParent[node]];
            }
            node = next;
        }
        raise(root);
        return false;
    }

    private int firstWithLabel(int firstSibling, int wanted) {
        int node = firstSibling;
        while (node != NONE && label[node] != wanted) {
            node = nextSibling[node];
        }
        return node;
    }

    private int edgeDownFrom(int node) {
        int lower = label[node] - 1;
        int edge = currentEdge[node];
        while (edge != NONE && (label[target[edge]] != lower || capacity[edge] == 0)) {
            edge = nextEdge[edge];
        }
        currentEdge[node] = edge;
        return edge;
    }

    private void raise(int node) {
        nodesWithLabel[label[node]]--;
        label[node]++;
        nodesWithLabel[label[node]]++;
        currentEdge[node] = firstEdge[node];
    }

    /** Turns a tree so that this node is on top, and hangs it by one of its edges. */
    private void hang(int top, int firstEdge) {
        int node = top;
        int edge = firstEdge;
        while (edgeToParent[node] != NONE) {
            int formerEdge = edgeToParent[node];
            detach(node);
            attach(node, edge);
            node = target[formerEdge];
            edge = formerEdge ^ 1;
        }
        attach(node, edge);
    }

    private void sendUpFrom(int formerRoot) {
        int node = formerRoot;
        boolean hadSurplus = true;
        while (surplus[node] > 0 && edgeToParent[node] != NONE) {
            int edge = edgeToParent[node];
            int parent = target[edge];
            long amount = Math.min(surplus[node], capacity[edge]);
            hadSurplus = surplus[parent] > 0;
            capacity[edge] -= amount;
            capacity[edge ^ 1] += amount;
            surplus[parent] += amount;
            surplus[node] -= amount;
            if (surplus[node] > 0) {
                detach(node);
                addRoot(node);
            }
            node = parent;
        }
        if (surplus[node] > 0 && !hadSurplus) {
            addRoot(node);
        }
    }

    private void attach(int node, int edge) {
        int parent = target[edge];
        edgeToParent[node] = edge;
        previousSibling[node] = NONE;
        nextSibling[node] = firstChild[parent];
        if (firstChild[parent] != NONE) {
            previousSibling[firstChild[parent]] = node;
        }
        firstChild[parent] = node;
    }

    private void detach(int node) {
        if (previousSibling[node] == NONE) {
            firstChild[target[edgeToParent[node]]] = nextSibling[node];
        } else {
            nextSibling[previousSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            previousSibling[nextSibling[node]] = previousSibling[node];
        }
        edgeToParent[node] = NONE;
    }

    private void addRoot(int node) {
        rootBelow[node] = topRoot[label[node]];
        topRoot[label[node]] = node;
        highestLabel = Math.max(highestLabel, label[node]);
    }

    /** A way to a shortage would have to pass every label below the root's, and one of them is missing. */
    private void cutOff(int root) {
        int count = 0;
        walk[count++] = root;
        while (count > 0) {
            int node = walk[--count];
            nodesWithLabel[label[node]]--;
            label[node] = CUT_OFF;
            for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
                walk[count++] = child;
            }
        }
    }

    /** The labels have done their work, so they now mark the nodes that have been reached. */
    private int[] reachedBySurplus(int[] nodes) {
        int count = 0;
        for (int node : nodes) {
            label[node] = surplus[node] > 0 ? CUT_OFF : 0;
            if (surplus[node] > 0) {
                walk[count++] = node;
            }
            surplus[node] = 0;
        }
        for (int next = 0; next < count; next++) {
            for (int edge = firstEdge[walk[next]]; edge != NONE; edge = nextEdge[edge]) {
                if (capacity[edge] > 0 && label[target[edge]] != CUT_OFF) {
                    label[target[edge]] = CUT_OFF;
                    walk[count++] = target[edge];
                }
            }
        }
        return Arrays.copyOf(walk, count);
    }
}
