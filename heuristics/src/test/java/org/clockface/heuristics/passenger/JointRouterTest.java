package org.clockface.heuristics.passenger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clockface.model.periodic.Activity;
import org.clockface.model.periodic.Event;
import org.clockface.model.periodic.Passengers;
import org.clockface.model.periodic.PeriodicProblem;
import org.clockface.model.periodic.Router;
import org.clockface.model.testing.Journeyings;
import org.junit.jupiter.api.Test;

class JointRouterTest {

    @Test
    void theTotalIsDijkstrasAndTheLoadsAddUpToIt() {
        for (long seed = 0; seed < 50; seed++) {
            Passengers passengers = Journeyings.random(seed, 10, 20, 6).passengers();
            JointRouter router = new JointRouter(JointRouter.Graph.of(passengers));
            Random random = new Random(seed);
            for (int attempt = 0; attempt < 3; attempt++) {
                int[] lengths = passengers.lengths(activity -> random.nextInt(10));
                long expected = new Router(passengers).route(lengths).total();
                JointRouter.Routing routing = router.route(lengths);

                assertThat(routing.total()).as("seed %d", seed).isEqualTo(expected);
                assertThat(IntStream.range(0, lengths.length)
                                .mapToDouble(leg -> routing.loads()[leg] * lengths[leg])
                                .sum())
                        .isCloseTo((double) expected, withinPercentage(0.001));
            }
        }
    }

    /** More origins than go into one pass, a vector that stays half empty, and cycles of legs without a length. */
    @Test
    void manyOriginsAndEmptyCyclesLeaveTheTotalExact() {
        Passengers passengers = lineOfStations(300);
        Passengers dense = Journeyings.random(2, 10, 40, 3).passengers();
        for (Passengers own : new Passengers[] {passengers, lineOfStations(21), dense}) {
            int[] lengths = new Random(3).ints(own.graph().arcCount(), 0, 2).toArray();
            assertThat(new JointRouter(JointRouter.Graph.of(own)).route(lengths).total())
                    .isEqualTo(new Router(own).route(lengths).total());
        }
    }

    /** One customer rides from each station to the last. */
    private static Passengers lineOfStations(int count) {
        List<Event> events = new ArrayList<>();
        List<Activity> activities = new ArrayList<>();
        List<Passengers.Pair> pairs = new ArrayList<>();
        for (int stop = 0; stop < count; stop++) {
            events.add(new Event("a" + stop, Event.ARRIVAL, "S" + stop, "L"));
            events.add(new Event("d" + stop, Event.DEPARTURE, "S" + stop, "L"));
            activities.add(new Activity("w" + stop, Activity.WAIT, "a" + stop, "d" + stop, 1, 2, BigDecimal.ZERO));
            String next = "a" + (stop + 1) % count;
            activities.add(new Activity("r" + stop, Activity.DRIVE, "d" + stop, next, 1, 2, BigDecimal.ZERO));
            pairs.add(new Passengers.Pair("S" + stop, "S" + (count - 1), BigDecimal.ONE));
        }
        return new Passengers(new PeriodicProblem(10, events, activities), pairs, 0);
    }
}
