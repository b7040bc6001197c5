package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelMatrix;

/** Random days in which each kind of constraint is present about half the time. */
public final class RandomDays {
    private RandomDays() {}

    public static Day of(SplittableRandom random, int stopCount, int driverCount) {
        boolean windows = random.nextBoolean();
        boolean priorities = random.nextInt(3) == 0;
        int cells = random.nextBoolean() ? 1 + stopCount / 2 : 3 * stopCount;
        List<Point> places = new ArrayList<>(List.of(new Point(0, 0)));
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < stopCount; i++) {
            var place = new Point(random.nextDouble(-0.1, 0.1), random.nextDouble(-0.1, 0.1));
            double opens = random.nextDouble(470, 700);
            Window window = windows && random.nextBoolean()
                    ? new Window(opens, opens + random.nextDouble(90))
                    : Window.ANY_TIME;
            String cell = random.nextInt(10) == 0 ? null : "c" + random.nextInt(cells);
            places.add(place);
            stops.add(new Stop(
                    "s" + i,
                    place,
                    cell,
                    random.nextDouble(25),
                    random.nextInt(6),
                    window,
                    priorities ? random.nextInt(3) : 0));
        }
        List<Driver> drivers = drivers(random, driverCount);
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < cells * driverCount / 2; i++) {
            levels.add(new Level(
                    "c" + random.nextInt(cells), "d" + random.nextInt(driverCount), random.nextDouble(0.7, 1)));
        }
        var costs = new Costs(
                random.nextInt(3) * 30, random.nextDouble(2), random.nextBoolean() ? 0 : random.nextDouble(3));
        Travel straight = new StraightLine(40, 1.3).between(places);
        Travel travel = random.nextBoolean() ? straight : oneWay(random, straight, places.size());
        return new Day(stops, drivers, travel, costs, PerformanceMatrix.of(levels));
    }

    private static List<Driver> drivers(SplittableRandom random, int count) {
        boolean breaks = random.nextBoolean();
        boolean vans = random.nextBoolean();
        List<Driver> drivers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double opens = random.nextDouble(470, 620);
            drivers.add(new Driver(
                    "d" + i,
                    480 + 30 * random.nextInt(3),
                    random.nextDouble(100, 320),
                    random.nextBoolean() ? 0 : 40,
                    vans ? random.nextInt(4, 30) : Double.POSITIVE_INFINITY,
                    breaks ? new Break(20, new Window(opens, opens + random.nextDouble(80))) : null));
        }
        return drivers;
    }

    /** Legs that differ by direction, break the triangle inequality, and now and then do not exist. */
    private static Travel oneWay(SplittableRandom random, Travel straight, int places) {
        double missingShare = random.nextBoolean() ? 0 : 0.1;
        double[][] minutes = new double[places][places];
        double[][] kilometres = new double[places][places];
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                boolean missing = from != to && random.nextDouble() < missingShare;
                double factor = missing ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 2);
                minutes[from][to] = straight.minutes(from, to) * factor;
                kilometres[from][to] = straight.kilometres(from, to) * factor * random.nextDouble(0.8, 1.2);
            }
        }
        return new TravelMatrix(minutes, kilometres);
    }
}
