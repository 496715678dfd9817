package org.clockface.heuristics.investment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.clockface.heuristics.internal.engine.MinCut;
import org.clockface.model.investment.Appraisal;
import org.clockface.model.investment.Criterion;
import org.clockface.model.investment.InvestmentProblem;
import org.clockface.model.investment.Question;
import org.clockface.model.testing.Railways;
import org.junit.jupiter.api.Test;

class MovesTest {
    /** In the benefit's units: about what a passenger's minute is worth in these networks. */
    private static final double PRICE = 2e8;

    @Test
    void theMinimumCutIsTheSmallestOfTheBestSets() {
        int nodes = 8;
        for (int seed = 0; seed < 150; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            int[] tails = random.ints(16, 0, nodes).toArray();
            int[] heads = random.ints(16, 0, nodes).toArray();
            MinCut cut = new MinCut(nodes, tails.length);
            IntStream.range(0, tails.length).forEach(pair -> cut.join(tails[pair], heads[pair], 0, 0));
            for (int use = 0; use < 3; use++) {
                Arrays.setAll(cut.capacity, edge -> Math.max(0, random.nextInt(-2, 5)));
                Arrays.setAll(cut.surplus, node -> random.nextInt(-6, 7));
                int best = 0;
                for (int set = 1; set < 1 << nodes; set++) {
                    best = gainOf(set, cut, tails, heads) > gainOf(best, cut, tails, heads) ? set : best;
                }
                int[] found = cut.bestSetOf(IntStream.range(0, nodes).toArray());
                assertThat(Arrays.stream(found).map(node -> 1 << node).sum())
                        .as("seed %d", seed)
                        .isEqualTo(best);
            }
        }
    }

    @Test
    void aFusionGainsExactlyWhenItSaysSoAndMovesNothingOutsideItsRegion() {
        int gains = 0;
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Timing timing = timing(seed, random);
            RunGraph graph = timing.graph;
            Fusion fusion = new Fusion(graph);
            for (int step = 0; step < 6; step++) {
                Region region = Region.somewhere(graph, 1 + random.nextInt(graph.freeRuns.length), random);
                int[] before = timing.genes.clone();
                boolean gained = step % 2 == 0
                        ? fusion.take(timing, region, graph.genome.randomChromosome(random), random.nextInt(12))
                        : fusion.shift(timing, region, random.nextInt(-5, 6));
                assertThat(gained).as("seed %d", seed).isEqualTo(cost(timing, timing.genes) < cost(timing, before));
                assertThat(gained || Arrays.equals(before, timing.genes)).isTrue();
                assertThat(IntStream.range(0, graph.runCount))
                        .allMatch(run -> region.contains(run) || timing.genes[run] == before[run]);
                assertThat(timing.investment()).isEqualTo(graph.reduced.value(Criterion.INVESTMENT, timing.genes));
                gains += gained ? 1 : 0;
            }
        }
        assertThat(gains).isGreaterThan(400);
    }

    @Test
    void aFusionIsNoWorseThanTakingAllOfTheDonor() {
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Timing timing = timing(seed, random);
            RunGraph graph = timing.graph;
            int[] donor = graph.genome.randomChromosome(random);
            new Fusion(graph).take(timing, new Region(graph, graph.freeRuns), donor, 0);
            assertThat(cost(timing, timing.genes)).as("seed %d", seed).isLessThanOrEqualTo(cost(timing, donor));
        }
    }

    @Test
    void aFurtherSavingPaysFarMoreOftenWhereItsShadowPriceIsPositive() {
        List<Boolean> paysIfFavoured = new ArrayList<>();
        List<Boolean> paysOtherwise = new ArrayList<>();
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Timing timing = timing(seed, random);
            RunGraph graph = timing.graph;
            Region whole = new Region(graph, graph.freeRuns);
            Descent descent = new Descent(graph, () -> false);
            for (int segment : graph.freeSegments) {
                timing.setSaving(segment, 0);
                descent.run(timing, whole, random);
                boolean isFavoured = descent.shadowPriceOf(segment) > 0;
                long before = waiting(timing);
                timing.setSaving(segment, 1);
                descent.absorb(timing, whole, 1);
                (isFavoured ? paysIfFavoured : paysOtherwise).add(waiting(timing) < before);
            }
        }
        assertThat(shareOfTrue(paysIfFavoured)).isGreaterThan(2 * shareOfTrue(paysOtherwise));
    }

    private static double shareOfTrue(List<Boolean> outcomes) {
        return (double) Collections.frequency(outcomes, true) / outcomes.size();
    }

    /** The kernel is told of the held runs only through clocks, so a wrong lag or period would show as a loss. */
    @Test
    void theFrozenKernelNeverLosesAndOftenGains() {
        int gains = 0;
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Timing timing = timing(seed, random);
            Region region = Region.somewhere(timing.graph, 1 + random.nextInt(timing.graph.freeRuns.length), random);
            long before = waiting(timing);
            RegionKernel kernel =
                    RegionKernel.of(timing, region, () -> false, random).orElseThrow();
            kernel.sweep(0, random);
            kernel.handBack();
            assertThat(waiting(timing)).as("seed %d", seed).isLessThanOrEqualTo(before);
            gains += waiting(timing) < before ? 1 : 0;
        }
        assertThat(gains).isGreaterThan(100);
    }

    @Test
    void thePapersImprovementsNeverLoseAndOftenGain() {
        int gains = 0;
        for (int seed = 0; seed < 200; seed += 2) {
            Timing timing = timing(seed, new SplittableRandom(seed));
            long waiting = waiting(timing);
            long investment = timing.investment();
            timing.dropUnusedSavings();
            assertThat(waiting(timing)).isLessThanOrEqualTo(waiting);
            assertThat(timing.investment()).isLessThanOrEqualTo(investment);
            long lengthened = waiting(timing);
            new PaperImprover(timing, true).varyDepartures();
            assertThat(waiting(timing)).isLessThanOrEqualTo(lengthened);
            gains += timing.investment() < investment && waiting(timing) < lengthened ? 1 : 0;
        }
        assertThat(gains).isGreaterThan(20);
    }

    private static long gainOf(int set, MinCut cut, int[] tails, int[] heads) {
        long gain = 0;
        for (int node = 0; node < cut.surplus.length; node++) {
            gain += (set >> node & 1) * cut.surplus[node];
        }
        for (int pair = 0; pair < tails.length; pair++) {
            int tail = set >> tails[pair] & 1;
            int head = set >> heads[pair] & 1;
            gain -= tail == head ? 0 : cut.capacity[2 * pair + head];
        }
        return gain;
    }

    private static long waiting(Timing timing) {
        return timing.graph.reduced.value(Criterion.WAITING, timing.genes);
    }

    /** Counted on the reduced network, with the timing's weights and price. */
    private static double cost(Timing timing, int[] genes) {
        RunGraph graph = timing.graph;
        long waiting = IntStream.range(0, graph.arcCount())
                .mapToLong(arc -> timing.weight(arc)
                        * graph.reduced.waiting(graph.reduced.links().get(arc), genes))
                .sum();
        return waiting + PRICE * graph.reduced.value(Criterion.INVESTMENT, genes);
    }

    private static Timing timing(int seed, RandomGenerator random) {
        Appraisal appraisal = seed % 2 == 0 ? Railways.paired(5, 3, 0.3, random) : Railways.ringed(5, 3, 0.3, random);
        Network network = new Network(new InvestmentProblem(appraisal, Question.CURVE, Optional.empty()));
        Timing timing = new Timing(network.graph(), new Terms(network.leadingBenefit(), PRICE, Long.MAX_VALUE));
        timing.load(network.graph().genome.randomChromosome(random), timing.terms());
        return timing;
    }
}
