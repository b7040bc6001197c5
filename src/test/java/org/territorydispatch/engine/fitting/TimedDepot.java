package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/**
 * Simulated days driven under a known curve, with the traps that real times hold: the cells that keep their driver
 * are also the easy ones, drivers differ in pace, whole days and routes are slow, the roads are slower than the fit
 * is told, and everyone takes lunch.
 */
public final class TimedDepot {
    public static final StraightLine ASSUMED_TRAVEL = new StraightLine(30, 1.3);
    private static final StraightLine TRUE_TRAVEL = new StraightLine(22, 1.3);
    private static final int CELLS = 40;
    private static final int DRIVERS = 4;

    private final SplittableRandom random;
    private final double noise;
    private final int[] owner = new int[CELLS];
    private final double[] difficulty = new double[CELLS];
    private final double[] pace = new double[DRIVERS];

    private TimedDepot(double noise, long seed) {
        this.noise = noise;
        random = new SplittableRandom(seed);
        for (int cell = 0; cell < CELLS; cell++) {
            owner[cell] = cell * DRIVERS / CELLS;
            difficulty[cell] = luck(0.2) * (isSteady(cell) ? 0.8 : 1.1);
        }
        for (int driver = 0; driver < DRIVERS; driver++) {
            pace[driver] = luck(0.15);
        }
    }

    /** @param noise the deviation of a gap's logarithm */
    public static List<List<Delivery>> days(LearningCurve curve, int count, double noise, long seed) {
        var depot = new TimedDepot(noise, seed);
        var days = new ArrayList<List<Delivery>>();
        PerformanceMatrix levels = PerformanceMatrix.STRANGERS;
        for (int day = 0; day < count; day++) {
            List<Delivery> deliveries = depot.day(levels);
            days.add(deliveries);
            levels = levels.after(visits(deliveries), curve);
        }
        return days;
    }

    static List<Visit> visits(List<Delivery> day) {
        return day.stream()
                .map(delivery -> new Visit(delivery.stop().cell(), delivery.driver()))
                .toList();
    }

    private static boolean isSteady(int cell) {
        return cell % 2 == 0;
    }

    private List<Delivery> day(PerformanceMatrix levels) {
        int[] driverOf = new int[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            if (random.nextDouble() < (isSteady(cell) ? 0.03 : 0.15)) {
                owner[cell] = random.nextInt(DRIVERS);
            }
            driverOf[cell] =
                    random.nextDouble() < (isSteady(cell) ? 0.05 : 0.25) ? random.nextInt(DRIVERS) : owner[cell];
        }
        double weather = luck(0.06);
        var deliveries = new ArrayList<Delivery>();
        for (int driver = 0; driver < DRIVERS; driver++) {
            drive(driver, driverOf, weather * pace[driver] * luck(0.05), levels, deliveries);
        }
        return deliveries;
    }

    private void drive(int driver, int[] driverOf, double slowness, PerformanceMatrix levels, List<Delivery> day) {
        double minute = 480;
        double scale = 0;
        Stop previous = null;
        int lunch = day.size() + random.nextInt(5, 15);
        for (int cell = 0; cell < CELLS; cell++) {
            for (int left = driverOf[cell] == driver ? random.nextInt(6) : 0; left > 0; left--) {
                var place = new Point(
                        52.5 + 0.006 * (cell / 8 + random.nextDouble()),
                        13.4 + 0.01 * (cell % 8 + random.nextDouble()));
                var stop = new Stop("s" + day.size(), place, "c" + cell, 4, 1);
                if (previous != null) {
                    minute += scale * (4 + TRUE_TRAVEL.minutes(previous.place(), place)) * luck(noise);
                    minute += day.size() == lunch ? 45 : 0;
                }
                day.add(new Delivery(stop, "d" + driver, minute));
                scale = slowness * difficulty[cell] * levels.level(stop.cell(), "d" + driver);
                previous = stop;
            }
        }
    }

    private double luck(double deviation) {
        return Math.exp(deviation * random.nextGaussian());
    }
}
