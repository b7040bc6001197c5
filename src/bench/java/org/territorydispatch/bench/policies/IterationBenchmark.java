package org.territorydispatch.bench.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/** How long an iteration takes on a plain day of 1,000 stops, and with a few wide windows among them. */
public final class IterationBenchmark implements Benchmark {
    private static final int STOPS = 1000;
    private static final int ITERATIONS = 400_000;

    @Override
    public void run(Settings settings) {
        List<Day> days = List.of(day(0), day(20));
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        // The days take turns, and the quickest of each counts: the first runs warm the compiler up.
        for (int round = 0; round < (settings.quick() ? 2 : 5); round++) {
            for (int at = 0; at < days.size(); at++) {
                var options = new PlanOptions(Policy.NO_CORE, true, round, Territories.NONE);
                long start = System.nanoTime();
                Plan plan = Planner.plan(days.get(at), options, Budget.ofIterations(ITERATIONS, 1), Progress.NONE);
                least[at] = Math.min(least[at], (System.nanoTime() - start) / 1e3 / plan.iterations());
            }
        }
        var table = new Table("An iteration on one core", "windows", "µs", "over the plain day");
        table.row("0 | %.2f | ", least[0]);
        table.row("20 | %.2f | %.2f", least[1], least[1] / least[0]);
    }

    /** Stops without cells in a square of 9 km. Each window is the morning or the afternoon. */
    private static Day day(int windows) {
        var random = new SplittableRandom(1);
        List<Point> places = new ArrayList<>(List.of(new Point(0, 0)));
        var plane = new Plane(places.get(0));
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < STOPS; stop++) {
            places.add(plane.pointAt(random.nextDouble(-4.5, 4.5), random.nextDouble(-4.5, 4.5)));
            Window window =
                    stop >= windows ? Window.ANY_TIME : stop % 2 == 0 ? new Window(480, 720) : new Window(720, 960);
            stops.add(new Stop("s" + stop, places.get(stop + 1), null, 5, 1, window, 0));
        }
        List<Driver> drivers = IntStream.range(0, 16)
                .mapToObj(driver -> new Driver("d" + driver, 480, 480, Double.POSITIVE_INFINITY))
                .toList();
        return new Day(
                stops, drivers, new StraightLine(30, 1.3).between(places), Costs.DEFAULT, PerformanceMatrix.STRANGERS);
    }
}
