package org.clockface.heuristics.periodic;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops at PESPlib's sizes: a period of 60, 12 arcs at an event, windows of 8. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class KernelBenchmark {
    private static final int PERIOD = 60;
    private static final int ARCS = 12;
    private static final int SIGNATURE = 1024;

    @Param({"VECTOR", "SCALAR"})
    public String kind;

    private final Random random = new Random(1);
    private final int[] row = new int[Kernel.padded(PERIOD)];
    private final int[] table =
            random.ints(4 * Kernel.padded(PERIOD), 0, PERIOD).toArray();
    private final int[] places = random.ints(ARCS, 0, PERIOD).toArray();
    private final int[] heights = random.ints(ARCS, -1000, 1000).toArray();
    private final int[] weights = random.ints(SIGNATURE, 0, 1000).toArray();
    private final int[] costs = random.ints(8, 0, 1000).toArray();
    private final int[] one = random.ints(SIGNATURE, 0, PERIOD).toArray();
    private final int[] other = random.ints(SIGNATURE, 0, PERIOD).toArray();
    private Kernel kernel;

    @Setup
    public void chooseKernel() {
        kernel = Kernel.of(Kernel.Kind.valueOf(kind));
    }

    @Benchmark
    public int[] priceArcs() {
        kernel.noteSteps(table, places, heights);
        kernel.climb(row, PERIOD, table, 0, 0, 1);
        return row;
    }

    @Benchmark
    public int[] addCheapest() {
        kernel.addCheapest(row, PERIOD, table, 0, costs);
        return row;
    }

    @Benchmark
    public int distance() {
        return kernel.distance(one, other, weights, 8);
    }
}
