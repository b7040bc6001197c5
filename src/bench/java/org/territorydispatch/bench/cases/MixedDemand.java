package org.territorydispatch.bench.cases;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;

/**
 * The days of the rc cases: scattered homes and clustered businesses in a 40 km square around latitude and longitude 0.
 * The order of the draws defines the cases, so it must not change.
 */
final class MixedDemand {
    private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
    private static final int DAYS = 60;

    private record Centre(double eastKm, double northKm) {}

    private record Customer(Stop stop, double dailyChance) {}

    private MixedDemand() {}

    static List<CaseDay> days(int customerCount, int seed) {
        var random = new PythonRandom(seed);
        List<Customer> customers = customers(customerCount, random);
        List<CaseDay> days = new ArrayList<>();
        for (int day = 0; day < DAYS; day++) {
            List<Stop> stops = new ArrayList<>();
            for (Customer customer : customers) {
                if (random.random() < customer.dailyChance()) {
                    stops.add(customer.stop());
                }
            }
            days.add(new CaseDay(FIRST_DAY.plusDays(day), List.copyOf(stops), Map.of()));
        }
        return days;
    }

    private static List<Customer> customers(int count, PythonRandom random) {
        List<Centre> centres = new ArrayList<>();
        while (centres.size() < Math.max(3, count / 100)) {
            centres.add(new Centre(random.uniform(-17, 17), random.uniform(-17, 17)));
        }
        List<Customer> customers = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            if (n < 0.7 * count) {
                customers.add(new Customer(stop(n, random.uniform(-20, 20), random.uniform(-20, 20), 8), 0.2));
            } else {
                Centre centre = random.choice(centres);
                Stop stop = stop(n, random.gauss(centre.eastKm(), 1.2), random.gauss(centre.northKm(), 1.2), 11);
                customers.add(new Customer(stop, 0.8));
            }
        }
        return customers;
    }

    private static Stop stop(int number, double eastKm, double northKm, double serviceMinutes) {
        return new Stop("c" + number, new Point(degrees(northKm), degrees(eastKm)), null, serviceMinutes, 1);
    }

    private static double degrees(double km) {
        return new BigDecimal(Math.toDegrees(km / Point.EARTH_RADIUS_KM))
                .setScale(8, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
