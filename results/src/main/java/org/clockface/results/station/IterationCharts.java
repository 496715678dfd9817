package org.clockface.results.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.clockface.model.choices.FixedPointIteration;
import org.clockface.model.station.StationProblem;
import org.clockface.results.report.Gallery;
import org.clockface.results.report.Palette;
import org.clockface.results.report.Svg;
import org.clockface.results.report.Svg.Look;
import org.clockface.results.report.Svg.Point;

/** The probabilities of the fixed-point iteration, step by step, for teaching. */
final class IterationCharts {

    private static final int STEPS = 25;
    private static final int MOST_TRAINS = 8;
    private static final int MOST_ROUTES = 8;
    private static final int LEFT = 38;
    private static final int TOP = 8;
    private static final int PLOT_WIDTH = 305;
    private static final int PLOT_HEIGHT = 120;
    private static final int KEY_TOP = TOP + PLOT_HEIGHT + 22;
    private static final int KEY_ROW_HEIGHT = 14;
    private static final int LONGEST_NAME = 52;

    private IterationCharts() {}

    static Gallery gallery(StationProblem problem) {
        FixedPointIteration iteration =
                FixedPointIteration.fromRandomStart(problem.choices().orElseThrow(), new SplittableRandom(1));
        List<double[]> history = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            history.add(IntStream.range(0, problem.routeCount())
                    .mapToDouble(iteration::probability)
                    .toArray());
            iteration.step();
        }
        List<Svg> charts = IntStream.range(0, problem.trains().size())
                .filter(train -> problem.trains().get(train).routes().size() > 1)
                .limit(MOST_TRAINS)
                .mapToObj(train -> chart(problem, train, history))
                .toList();
        String caption = "An illustration from one random start, not the run above: the chance that each "
                + "train takes each of its likeliest routes, which are named by their tracks. Routes with likely "
                + "conflicts fade. Routes that stay level are equally free.";
        return new Gallery("The fixed-point iteration", caption, List.of(), charts);
    }

    private static Svg chart(StationProblem problem, int train, List<double[]> history) {
        List<Integer> likeliest = IntStream.range(
                        problem.pairs().firstRoute(train), problem.pairs().firstRoute(train + 1))
                .boxed()
                .sorted(Comparator.comparingDouble(route -> -peakOf(route, history)))
                .limit(MOST_ROUTES)
                .toList();
        Svg svg = new Svg(
                LEFT + PLOT_WIDTH + 14,
                KEY_TOP + KEY_ROW_HEIGHT * likeliest.size(),
                problem.trains().get(train).id());
        for (int level = 0; level <= 1; level++) {
            svg.line(at(0, level), at(STEPS, level), Look.of(level == 0 ? "axis" : "grid"));
            svg.text(new Point(LEFT - 6, at(0, level).y()), 100 * level + "%", Look.of("label small end"));
        }
        svg.text(new Point(LEFT, TOP + PLOT_HEIGHT + 12), "step 0", Look.of("label small"));
        svg.text(new Point(LEFT + PLOT_WIDTH, TOP + PLOT_HEIGHT + 12), "step " + STEPS, Look.of("label small end"));
        for (int rank = 0; rank < likeliest.size(); rank++) {
            int route = likeliest.get(rank);
            String name = problem.route(route).id();
            Look look = new Look("train", Palette.colour(rank), name);
            for (int step = 1; step <= STEPS; step++) {
                svg.line(at(step - 1, history.get(step - 1)[route]), at(step, history.get(step)[route]), look);
            }
            double row = KEY_TOP + KEY_ROW_HEIGHT * (rank + 0.5);
            svg.line(new Point(LEFT - 22, row), new Point(LEFT - 6, row), look);
            svg.text(new Point(LEFT, row), Svg.shortened(name, LONGEST_NAME), new Look("label small", "", name));
        }
        return svg;
    }

    private static double peakOf(int route, List<double[]> history) {
        double peak = 0;
        for (double[] probabilities : history) {
            peak = Math.max(peak, probabilities[route]);
        }
        return peak;
    }

    private static Point at(int step, double probability) {
        return new Point(LEFT + (double) PLOT_WIDTH * step / STEPS, TOP + PLOT_HEIGHT * (1 - probability));
    }
}
