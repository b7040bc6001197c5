package org.territorydispatch.demo;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.depots.BreakSettings;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.DepotSettings;
import org.territorydispatch.depots.DriverCalendar;
import org.territorydispatch.depots.RosterEntry;
import org.territorydispatch.depots.Weekday;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Made-up customers in Milan, which is flat, round and dry: neighbourhoods about the centre, each on a grid of streets. */
final class DemoTown {
    static final String NAME = "Milan (demonstration)";

    private static final Plane CITY = new Plane(new Point(45.4668, 9.1835));
    private static final int DRIVERS = 10;
    /** Three drivers work four days, and the last one stands in for them. */
    private static final Map<Integer, List<Weekday>> WORKDAYS = Map.of(
            2,
            List.of(Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI),
            4,
            List.of(Weekday.MON, Weekday.TUE, Weekday.THU, Weekday.FRI),
            6,
            List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU),
            DRIVERS,
            List.of(Weekday.MON, Weekday.WED, Weekday.FRI));

    private static final int NEIGHBOURHOODS = 36;
    private static final int CUSTOMERS_EACH = 36;
    private static final double RADIUS_KM = 5.2;
    private static final double SPREAD_KM = 0.42;
    private static final double BLOCK_KM = 0.14;
    /** Successive turns by this angle fill a disc evenly. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    // Names are put together from trees, birds and trades, so that none is a person's.
    private static final List<String> TREES = List.of(
            "Aceri",
            "Cedri",
            "Cipressi",
            "Faggi",
            "Frassini",
            "Gelsi",
            "Larici",
            "Noccioli",
            "Pioppi",
            "Platani",
            "Salici",
            "Tigli");
    private static final List<String> STREETS = List.of("Via", "Viale", "Corso");
    private static final List<String> BIRDS = List.of(
            "Airone",
            "Allodola",
            "Cardellino",
            "Cicogna",
            "Colibrì",
            "Fringuello",
            "Gabbiano",
            "Merlo",
            "Pettirosso",
            "Rondine",
            "Usignolo");
    private static final List<String> SHOPS = List.of("Cartoleria", "Farmacia", "Ferramenta", "Libreria", "Ottica");

    private final List<Customer> customers = new ArrayList<>();

    private enum Kind {
        HOME(0.2, 5, 2),
        SHOP(0.75, 7, 6),
        /** Takes deliveries before lunch only. */
        KITCHEN(0.6, 7, 6);

        private final double orderChance;
        private final double serviceMinutes;
        private final int mostParcels;

        Kind(double orderChance, double serviceMinutes, int mostParcels) {
            this.orderChance = orderChance;
            this.serviceMinutes = serviceMinutes;
            this.mostParcels = mostParcels;
        }
    }

    private record Customer(String id, Point place, Kind kind) {}

    DemoTown() {
        var random = new Random(1);
        for (int neighbourhood = 0; neighbourhood < NEIGHBOURHOODS; neighbourhood++) {
            double outward = Math.pow((neighbourhood + 0.5) / NEIGHBOURHOODS, 0.6);
            double bearing = neighbourhood * GOLDEN_ANGLE;
            double businessShare = 0.4 - 0.3 * outward;
            for (int count = 0; count < CUSTOMERS_EACH; count++) {
                double draw = random.nextDouble() / businessShare;
                Kind kind = draw > 1 ? Kind.HOME : draw > 0.12 ? Kind.SHOP : Kind.KITCHEN;
                customers.add(new Customer(
                        "c" + (customers.size() + 1), address(outward * RADIUS_KM, bearing, random), kind));
            }
        }
    }

    static DepotSettings settings() {
        return new DepotSettings(
                null,
                NAME,
                new DepotSettings.DepotLocation(45.4915, 9.1765),
                "Europe/Rome",
                "08:00",
                480.0,
                0.0,
                200.0,
                new BreakSettings(30.0, "12:00", "14:00"),
                5.0,
                new DepotSettings.DepotTravel(null, 20.0, 1.35),
                null,
                null,
                null);
    }

    static List<RosterEntry> roster() {
        return IntStream.rangeClosed(1, DRIVERS)
                .mapToObj(number -> new RosterEntry("d" + number, "Van " + number)
                        .with(new DriverCalendar(WORKDAYS.get(number), null, null, null)))
                .toList();
    }

    /** By customer, a made-up name and address. Each neighbourhood has one street. */
    Map<String, StopDetails> details() {
        Map<String, StopDetails> details = new HashMap<>();
        for (int at = 0; at < customers.size(); at++) {
            Customer customer = customers.get(at);
            int neighbourhood = at / CUSTOMERS_EACH;
            String premises = switch (customer.kind()) {
                case HOME -> "Casa";
                case SHOP -> SHOPS.get(at % SHOPS.size());
                case KITCHEN -> "Trattoria";
            };
            String address = "%s %s Inventati %d, Milano"
                    .formatted(
                            STREETS.get(neighbourhood / TREES.size()),
                            TREES.get(neighbourhood % TREES.size()),
                            1 + at % CUSTOMERS_EACH);
            String note = customer.kind() == Kind.KITCHEN ? "Kitchen door, in the courtyard" : null;
            details.put(
                    customer.id(),
                    new StopDetails(premises + " " + BIRDS.get(at % BIRDS.size()), address, null, note, Map.of()));
        }
        return details;
    }

    /** The orders of the day with this number, which are always the same. */
    List<Stop> stops(int dayNumber, DayClock clock) {
        var random = new SplittableRandom(dayNumber).split();
        Window morning = clock.window(LocalTime.of(9, 0), LocalTime.of(11, 30));
        List<Stop> stops = new ArrayList<>();
        for (Customer customer : customers) {
            Kind kind = customer.kind();
            if (random.nextDouble() < kind.orderChance) {
                int parcels = 1 + random.nextInt(kind.mostParcels);
                stops.add(new Stop(
                        customer.id(),
                        customer.place(),
                        null,
                        kind.serviceMinutes,
                        parcels,
                        kind == Kind.KITCHEN ? morning : Window.ANY_TIME,
                        0));
            }
        }
        return stops;
    }

    /** A door on a street that runs toward the city's centre, or on one that crosses those. */
    private static Point address(double fromCentreKm, double bearing, Random random) {
        double along = fromCentreKm + random.nextGaussian() * SPREAD_KM;
        double across = random.nextGaussian() * SPREAD_KM;
        if (random.nextBoolean()) {
            along = Math.rint(along / BLOCK_KM) * BLOCK_KM;
        } else {
            across = Math.rint(across / BLOCK_KM) * BLOCK_KM;
        }
        Point exact = CITY.pointAt(
                along * Math.sin(bearing) + across * Math.cos(bearing),
                along * Math.cos(bearing) - across * Math.sin(bearing));
        return new Point(Math.rint(exact.lat() * 1e6) / 1e6, Math.rint(exact.lon() * 1e6) / 1e6);
    }
}
