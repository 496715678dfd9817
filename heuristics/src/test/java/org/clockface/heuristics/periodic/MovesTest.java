package org.clockface.heuristics.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.model.encoding.Fitness;

/** Each move's incremental costs must pick what the plain evaluation of every option picks. */
class MovesTest {

    private static final int MOST_OPTIONS = 4096;

    private interface Retiming {
        void apply(TreeMove move, Tree tree, int[] times, RandomGenerator random);
    }

    @Property(seed = "1", tries = 250)
    void aFrozenTreeMoveFindsTheBestTimingOfItsTree(
            @ForAll long seed, @ForAll OwnPeriods periods, @ForAll Kernel.Kind kind) {
        assertFindsBestTimings(
                seed, periods, kind, (move, tree, times, random) -> move.retime(tree, times, Leniency.NONE, random));
    }

    /** With the rest held, the mean of equal costs is those costs, so the answer is that of the plain move. */
    @Property(seed = "1", tries = 100)
    void aTreeThatExpectsWhatIsThereFindsItsBestTiming(@ForAll long seed, @ForAll OwnPeriods periods) {
        assertFindsBestTimings(seed, periods, Kernel.Kind.SCALAR, (move, tree, times, random) -> {
            int[][] expectedCosts = new int[tree.nodes().length][0];
            move.retimeByExpectation(tree, expectedCosts, times, Leniency.strict(Landscape.PENALTY), random);
            move.retimeByExpectation(tree, expectedCosts, times, Leniency.NONE, random);
        });
    }

    @Property(seed = "1", tries = 25)
    void aFrozenCombMoveFindsTheBestTimingOnItsComb(
            @ForAll long seed, @ForAll boolean mixed, @ForAll Kernel.Kind kind) {
        RandomGenerator random = new SplittableRandom(seed);
        Network network = network(mixed ? OwnPeriods.SECONDS : OwnPeriods.LONG_PRIME, seed);
        Neighbourhoods neighbourhoods = Neighbourhoods.of(network, 1, random);
        CombMove move = new CombMove(neighbourhoods.landscape(), Kernel.of(kind), network.nodeCount());
        int[] times = OwnPeriods.anyTimes(network.periods(), random);
        for (Tree tree : neighbourhoods.partitions().get(0)) {
            int[] choices = Arrays.stream(tree.nodes()).map(node -> Comb.TEETH).toArray();
            if (!Comb.isShort(tree.longestPeriod()) && canEnumerate(choices)) {
                move.retime(tree, times, Leniency.strict(Landscape.PENALTY / 100.0), random);
                assertThat(keepsTreeWithinWindows(tree, times)).isTrue();

                // Within half a period either way, no link's window can be reached a second time.
                int stride = 1 + random.nextInt(tree.longestPeriod() / (2 * Comb.TEETH));
                Comb comb = new Comb(-Comb.MIDDLE * stride, stride, Comb.TEETH);
                Fitness best =
                        bestTiming(network, tree, times, choices, (node, tooth) -> times[node] + comb.shiftAt(tooth));
                move.retimeOn(comb, tree, times, Leniency.NONE, random);
                assertThat(network.fitness(times)).isLessThanOrEqualTo(best);
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void aFrozenShiftFindsTheBestTurnOfItsGroup(@ForAll long seed, @ForAll OwnPeriods periods) {
        RandomGenerator random = new SplittableRandom(seed);
        Network network = network(periods, seed);
        int turn = Arrays.stream(network.periods()).reduce(1, Periods::lcm);
        Assume.that(network.nodeCount() > 0 && Comb.isShort(turn));
        GroupMove move = anyGroup(Neighbourhoods.of(network, 1, random), random);
        int[] times = OwnPeriods.anyTimes(network.periods(), random);
        Fitness best = IntStream.range(0, turn)
                .mapToObj(shift -> network.fitness(shifted(times, move, shift)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        move.shift(times, Leniency.NONE, random);
        assertThat(network.fitness(times)).isEqualTo(best);
    }

    @Property(seed = "1", tries = 300)
    void shiftsArePricedExactlyOnAnyComb(
            @ForAll long seed, @ForAll OwnPeriods periods, @ForAll @IntRange(min = 1, max = 200) int stride) {
        RandomGenerator random = new SplittableRandom(seed);
        Network network = network(periods, seed);
        Assume.that(network.nodeCount() > 0);
        GroupMove move = anyGroup(Neighbourhoods.of(network, 1, random), random);
        int[] times = OwnPeriods.anyTimes(network.periods(), random);
        Comb comb = new Comb(random.nextInt(-4000, 4000), stride, random.nextInt(1, 100));
        long[] costs = move.costsOfShifts(comb, Landscape.PENALTY, times);
        long[] constants = IntStream.range(0, comb.teeth())
                .mapToLong(tooth -> {
                    Fitness fitness = network.fitness(shifted(times, move, comb.shiftAt(tooth)));
                    return fitness.violation() * Landscape.PENALTY + fitness.objective() - costs[tooth];
                })
                .toArray();
        assertThat(constants).containsOnly(constants[0]);
    }

    @Property(seed = "1", tries = 400)
    void aCutGainsExactlyWhenItSaysSo(@ForAll long seed, @ForAll OwnPeriods periods) {
        RandomGenerator random = new SplittableRandom(seed);
        Network network = network(periods, seed);
        CutMove move = new CutMove(new Landscape(network));
        int[] times = OwnPeriods.anyTimes(network.periods(), random);
        for (int round = 0; round < 20; round++) {
            Fitness before = network.fitness(times);

            boolean hasGained = move.shift(move.anyShift(random), times);

            Fitness after = network.fitness(times);
            assertThat(after.violation()).isLessThanOrEqualTo(before.violation());
            assertThat(Integer.signum(after.compareTo(before))).isEqualTo(hasGained ? -1 : 0);
        }
    }

    /** The cut overlooks what a slack gains by wrapping round to zero, so no window here reaches that far. */
    @Property(seed = "1", tries = 200)
    void aCutFindsTheBestOfAllSets(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int shift) {
        RandomGenerator random = new SplittableRandom(seed);
        int nodeCount = 7;
        int period = 12;
        int[] times = random.ints(nodeCount, 0, period).toArray();
        List<Link> links = new ArrayList<>();
        List<PeriodicArc> arcs = new ArrayList<>();
        for (int from = 0; from < nodeCount; from++) {
            for (int distance = 1; distance <= 2; distance++) {
                int to = (from + distance) % nodeCount;
                int maxSlack = random.nextInt(1, period - shift);
                int offset = Math.floorMod(times[to] - times[from] - random.nextInt(maxSlack + 1), period);
                PeriodicArc arc = new PeriodicArc(from, to, offset, maxSlack, random.nextInt(20), period);
                if (2 * maxSlack < period) {
                    links.add(Link.of(arc));
                } else {
                    arcs.add(arc);
                }
            }
        }
        Network network = new Network(nodeCount, links, arcs);
        Fitness best = IntStream.range(0, 1 << nodeCount)
                .mapToObj(set -> network.fitness(IntStream.range(0, nodeCount)
                        .map(node -> times[node] + shift * (set >> node & 1))
                        .toArray()))
                .min(Comparator.naturalOrder())
                .orElseThrow();

        new CutMove(new Landscape(network)).shift(shift, times);

        assertThat(network.fitness(times)).isEqualTo(best);
    }

    @Property(seed = "1")
    void timesAreReducedAsByDivision(@ForAll int time, @ForAll @IntRange(min = 1, max = 1_000_000) int period) {
        int nearTime = time % (3 * period);

        assertThat(Periods.reduce(time, period)).isEqualTo(Math.floorMod(time, period));
        assertThat(Periods.reduce(nearTime, period)).isEqualTo(Math.floorMod(nearTime, period));
    }

    private static void assertFindsBestTimings(long seed, OwnPeriods periods, Kernel.Kind kind, Retiming retiming) {
        RandomGenerator random = new SplittableRandom(seed);
        Network network = network(periods, seed);
        Neighbourhoods neighbourhoods = Neighbourhoods.of(network, 1, random);
        TreeMove move = new TreeMove(neighbourhoods.landscape(), Kernel.of(kind), neighbourhoods.largestTree(true));
        int[] times = OwnPeriods.anyTimes(network.periods(), random);
        for (Tree tree : neighbourhoods.partitions().get(0)) {
            int[] choices = Arrays.stream(tree.nodes())
                    .map(node -> network.periods()[node])
                    .toArray();
            if (Comb.isShort(tree.longestPeriod()) && canEnumerate(choices)) {
                retiming.apply(move, tree, times, random);
                assertThat(network.fitness(times))
                        .isEqualTo(bestTiming(network, tree, times, choices, (node, time) -> time));
            }
        }
    }

    @Property(seed = "1", tries = 50)
    void whatIsRememberedOfTimesIsTheirFitness(@ForAll long seed, @ForAll OwnPeriods periods) {
        RandomGenerator random = new SplittableRandom(seed);
        ReducedProblem reduced = ReductionTest.reduced(periods.planted(seed, 16, 40));
        Network network = reduced.network();
        Assessor assessor = new Assessor(reduced);
        int[] times = new int[network.nodeCount()];
        for (int change = 0; change < 5; change++) {
            int[] genes = assessor.genesFor(times);
            System.arraycopy(OwnPeriods.anyTimes(network.periods(), random), 0, times, 0, times.length);
            assertThat(assessor.ofTimes(times)).isEqualTo(network.fitness(times));
            assertThat(assessor.ofGenes(times)).isEqualTo(network.fitness(times));
            assertThat(new Assessor(reduced).ofGenes(genes)).isEqualTo(network.fitness(genes));
        }
    }

    private static Network network(OwnPeriods periods, long seed) {
        return ReductionTest.reduced(periods.planted(seed, 16, 40)).network();
    }

    private static GroupMove anyGroup(Neighbourhoods neighbourhoods, RandomGenerator random) {
        GroupMove move = new GroupMove(neighbourhoods.landscape(), neighbourhoods.blocks());
        move.grow(random.nextInt(1, 4), random);
        return move;
    }

    private static int[] shifted(int[] times, GroupMove group, int shift) {
        return IntStream.range(0, times.length)
                .map(node -> times[node] + (group.contains(node) ? shift : 0))
                .toArray();
    }

    private static boolean canEnumerate(int[] choices) {
        return Arrays.stream(choices).asDoubleStream().reduce(1, (one, other) -> one * other) <= MOST_OPTIONS;
    }

    private static Fitness bestTiming(
            Network network, Tree tree, int[] times, int[] choices, IntBinaryOperator timeOfChoice) {
        return OwnPeriods.allTimes(choices)
                .map(chosen -> {
                    int[] changed = times.clone();
                    for (int position = 0; position < chosen.length; position++) {
                        int node = tree.nodes()[position];
                        changed[node] = timeOfChoice.applyAsInt(node, chosen[position]);
                    }
                    return changed;
                })
                .filter(option -> keepsTreeWithinWindows(tree, option))
                .map(network::fitness)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static boolean keepsTreeWithinWindows(Tree tree, int[] times) {
        return IntStream.range(1, tree.nodes().length).allMatch(position -> {
            Landscape.Window window = tree.windowsFromParent()[position - 1];
            int difference = times[tree.nodes()[position]] - times[tree.nodes()[tree.parents()[position]]];
            return Math.floorMod(difference - window.offset(), window.period()) < window.costs().length;
        });
    }
}
