package org.territorydispatch.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Plane.Offset;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/**
 * A made-up depot in the middle of a square, as in the paper's experiment: 70% of its customers are homes, which order
 * on one day in five, and the rest are businesses, which order on four and take longer to serve.
 */
public final class GeneratedDepot {
    public static final StraightLine TRAVEL = new StraightLine(48, 1);
    public static final double SHIFT_MINUTES = 600;
    /** How many days serve as history before the first simulated one. */
    public static final int HISTORY_DAYS = 30;

    private static final double SIDE_KM = 40;
    private static final double SHIFT_START_MINUTE = 480;
    private static final double HOME_SHARE = 0.7;
    private static final Habit HOME = new Habit(0.2, 8);
    private static final Habit BUSINESS = new Habit(0.8, 11);
    // Both are shares of the square's side.
    private static final double CLUSTER_FIELD = 0.85;
    private static final double CLUSTER_DEVIATION = 0.03;

    private final Point location;
    private final List<Customer> customers = new ArrayList<>();
    private final long orderSeed;

    private record Habit(double orderChance, double serviceMinutes) {}

    private record Customer(Stop stop, double orderChance) {}

    /** A 40 km square around latitude and longitude 0. */
    public GeneratedDepot(int customerCount, Layout layout, long seed) {
        this(customerCount, layout, seed, new Point(0, 0), SIDE_KM);
    }

    public GeneratedDepot(int customerCount, Layout layout, long seed, Point location, double sideKm) {
        if (customerCount < 1 || !(sideKm > 0)) {
            throw new IllegalArgumentException(
                    "A depot needs a customer and a positive side, got %d and %s km".formatted(customerCount, sideKm));
        }
        this.location = location;
        // Random's Gaussian is fixed by its specification, so a seed gives the same depot on every JDK.
        var random = new Random(new SplittableRandom(seed).nextLong());
        orderSeed = random.nextLong();
        List<Offset> clusters = Stream.generate(() -> anywhere(CLUSTER_FIELD * sideKm, random))
                .limit(Math.max(3, customerCount / 100))
                .toList();
        var plane = new Plane(location);
        for (int number = 0; number < customerCount; number++) {
            Habit habit = number < Math.round(HOME_SHARE * customerCount) ? HOME : BUSINESS;
            Offset at = layout == Layout.C || layout == Layout.RC && habit == BUSINESS
                    ? around(clusters.get(random.nextInt(clusters.size())), sideKm, random)
                    : anywhere(sideKm, random);
            Point place = plane.pointAt(at.eastKm(), at.northKm());
            var stop = new Stop("c" + (number + 1), place, null, habit.serviceMinutes(), 1);
            customers.add(new Customer(stop, habit.orderChance()));
        }
    }

    public Point location() {
        return location;
    }

    /** The paper's one cell for every five customers. */
    public int cellCount() {
        return Math.max(1, customers.size() / 5);
    }

    /** More drivers than the busiest day of a depot with this many customers needs. */
    public static int driversFor(int customerCount) {
        return customerCount / 100 + 3;
    }

    /** The roster: d1, d2 and so on. */
    public List<Driver> drivers() {
        return IntStream.rangeClosed(1, driversFor(customers.size()))
                .mapToObj(
                        number -> new Driver("d" + number, SHIFT_START_MINUTE, SHIFT_MINUTES, Double.POSITIVE_INFINITY))
                .toList();
    }

    /** The stops of {@code count} days from day number {@code first}, without cells. A day is always the same. */
    public List<List<Stop>> days(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(this::day).toList();
    }

    private List<Stop> day(int number) {
        var random = new SplittableRandom(orderSeed + number).split();
        return customers.stream()
                .filter(customer -> random.nextDouble() < customer.orderChance())
                .map(Customer::stop)
                .toList();
    }

    private static Offset anywhere(double sideKm, Random random) {
        return new Offset((random.nextDouble() - 0.5) * sideKm, (random.nextDouble() - 0.5) * sideKm);
    }

    private static Offset around(Offset centre, double sideKm, Random random) {
        while (true) {
            double east = centre.eastKm() + random.nextGaussian() * CLUSTER_DEVIATION * sideKm;
            double north = centre.northKm() + random.nextGaussian() * CLUSTER_DEVIATION * sideKm;
            if (Math.max(Math.abs(east), Math.abs(north)) <= sideKm / 2) {
                return new Offset(east, north);
            }
        }
    }
}
