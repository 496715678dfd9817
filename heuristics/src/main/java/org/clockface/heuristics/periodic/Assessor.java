package org.clockface.heuristics.periodic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.clockface.model.encoding.Fitness;

/** Gives the fitness of times, without another pass over the network where it is known. One for each thread. */
final class Assessor {

    private final Network network;
    private final Map<int[], Fitness> fitnessOfMembers;
    private int[] lastTimes = new int[0];
    private Fitness lastFitness = new Fitness(0, 0);

    Assessor(ReducedProblem reduced) {
        network = reduced.network();
        fitnessOfMembers = reduced.fitnessOfMembers();
    }

    /** A map for all threads. It knows genes by their identity, and forgets them with their member. */
    static Map<int[], Fitness> newMemory() {
        return Collections.synchronizedMap(new WeakHashMap<>());
    }

    Fitness ofTimes(int[] times) {
        if (!Arrays.equals(times, lastTimes)) {
            lastTimes = times.clone();
            lastFitness = network.fitness(times);
        }
        return lastFitness;
    }

    /** The same for times that may be the genes of a member, as a parent's are. */
    Fitness ofGenes(int[] genes) {
        Fitness known = fitnessOfMembers.get(genes);
        return known == null ? ofTimes(genes) : known;
    }

    /** A copy of the times for a member, which never changes it. */
    int[] genesFor(int[] times) {
        int[] genes = times.clone();
        fitnessOfMembers.put(genes, ofTimes(times));
        return genes;
    }
}
