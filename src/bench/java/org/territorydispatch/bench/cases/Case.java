package org.territorydispatch.bench.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/**
 * A depot with its days, on which benchmarks run. All cases use the default costs and learning curve.
 *
 * @param cells how many to generate; empty where the stops name theirs
 * @param days by date: first the history, then the days to plan
 * @param workdays by driver; empty where everybody works every day
 */
public record Case(
        String name,
        Point depot,
        StraightLine travel,
        List<Driver> drivers,
        OptionalInt cells,
        List<CaseDay> days,
        Map<String, Set<DayOfWeek>> workdays) {
    public static final int HISTORY_DAYS = 30;
    public static final double SERVICE_MINUTES = 4;

    private static final double SHIFT_START_MINUTE = 8 * 60;
    private static final double NO_CAPACITY = Double.POSITIVE_INFINITY;
    private static final Map<String, Point> JILIN_DEPOTS = Map.of(
            "31", new Point(43.87095, 126.56610),
            "53", new Point(43.81212, 126.56690),
            "129", new Point(43.85022, 126.54449));

    private static final LocalDate FIRST_MONDAY = LocalDate.of(2025, 1, 6);

    /** A case without a rota. */
    public Case(
            String name,
            Point depot,
            StraightLine travel,
            List<Driver> drivers,
            OptionalInt cells,
            List<CaseDay> days) {
        this(name, depot, travel, drivers, cells, days, Map.of());
    }

    /**
     * Loads {@code brasilia}, {@code brasilia-vans}, {@code rio}, {@code jilin-REGION} or {@code rc-CUSTOMERS-SEED}.
     * The ending {@code +later} starts 30 days later, and {@code +rota} has drivers work five days in seven.
     */
    public static Case load(Path data, String name) throws IOException {
        if (name.endsWith("+rota")) {
            return load(data, name.substring(0, name.lastIndexOf('+'))).withRota(name);
        }
        if (name.endsWith("+later")) {
            Case whole = load(data, name.substring(0, name.lastIndexOf('+')));
            List<CaseDay> later = whole.days.stream().skip(HISTORY_DAYS).toList();
            return new Case(name, whole.depot, whole.travel, whole.drivers, whole.cells, later, whole.workdays);
        }
        if (name.equals("rio")) {
            List<CaseDay> days = DeliveryFile.read(data.resolve("rio/deliveries.csv"));
            var depot = new Point(-22.866230, -43.098878);
            return new Case(
                    name, depot, new StraightLine(40, 1.3), roster(days, 170, 480, 180), OptionalInt.of(1500), days);
        }
        String[] parts = name.split("-");
        if (name.matches("brasilia(-vans)?")) {
            boolean vans = parts.length > 1;
            List<CaseDay> days = DeliveryFile.read(data.resolve("brasilia/deliveries.csv"));
            List<Driver> drivers = vans ? roster(days, 48, 480, 180) : roster(days, 20, 480, NO_CAPACITY);
            var depot = new Point(-15.657014, -47.802665);
            return new Case(name, depot, new StraightLine(40, 1.3), drivers, OptionalInt.of(vans ? 400 : 200), days);
        }
        if (name.matches("jilin-(31|53|129)")) {
            // These couriers deliver for only a part of their day, hence the short shift.
            List<CaseDay> days = DeliveryFile.read(data.resolve("jilin/region-" + parts[1] + ".csv"));
            List<Driver> drivers = roster(days, 12, 150, NO_CAPACITY);
            return new Case(
                    name, JILIN_DEPOTS.get(parts[1]), new StraightLine(15, 1.3), drivers, OptionalInt.empty(), days);
        }
        if (name.matches("rc-\\d+-\\d+")) {
            int customers = Integer.parseInt(parts[1]);
            List<CaseDay> days = MixedDemand.days(customers, Integer.parseInt(parts[2]));
            List<Driver> drivers = roster(days, customers / 100 + 3, 600, NO_CAPACITY);
            return new Case(
                    name, new Point(0, 0), new StraightLine(48, 1), drivers, OptionalInt.of(customers / 5), days);
        }
        throw new IllegalArgumentException(
                "No case \"%s\". Use brasilia, brasilia-vans, rio, jilin-31, jilin-53, jilin-129 or rc-CUSTOMERS-SEED."
                        .formatted(name));
    }

    /** The first 30 days, or the first half of a shorter case. */
    public List<CaseDay> history() {
        return days.subList(0, days.size() > HISTORY_DAYS ? HISTORY_DAYS : days.size() / 2);
    }

    /** Up to {@code count} days that follow the history. */
    public List<CaseDay> daysToPlan(int count) {
        return days.stream().skip(history().size()).limit(count).toList();
    }

    public List<Driver> onDuty(LocalDate date) {
        return drivers.stream()
                .filter(driver -> !workdays.containsKey(driver.id())
                        || workdays.get(driver.id()).contains(date.getDayOfWeek()))
                .toList();
    }

    /** The engine's problem for these stops, with the whole roster on duty. */
    public Day day(List<Stop> stops, PerformanceMatrix levels) {
        List<Point> places =
                Stream.concat(Stream.of(depot), stops.stream().map(Stop::place)).toList();
        return new Day(stops, drivers, travel.between(places), Costs.DEFAULT, levels);
    }

    /** The same demand on seven days a week, with a tenth more drivers, who each work five days in a row. */
    private Case withRota(String newName) {
        List<CaseDay> everyDay = IntStream.range(0, days.size())
                .mapToObj(day ->
                        new CaseDay(FIRST_MONDAY.plusDays(day), days.get(day).stops(), Map.of()))
                .toList();
        List<Driver> more = new ArrayList<>();
        Map<String, Set<DayOfWeek>> weeks = new HashMap<>();
        for (int number = 0; number < drivers.size() * 11 / 10; number++) {
            DayOfWeek firstOff = DayOfWeek.MONDAY.plus(2L * number);
            more.add(drivers.get(0).withId("d" + number));
            weeks.put("d" + number, EnumSet.complementOf(EnumSet.of(firstOff, firstOff.plus(1))));
        }
        return new Case(newName, depot, travel, more, cells, everyDay, weeks);
    }

    /** Those whom the history names, then as many more as make up the count. */
    private static List<Driver> roster(List<CaseDay> days, int count, double shiftMinutes, double capacity) {
        var known = new TreeSet<String>();
        days.stream()
                .limit(HISTORY_DAYS)
                .forEach(day -> known.addAll(day.driverByStop().values()));
        List<String> ids = new ArrayList<>(known);
        while (ids.size() < count) {
            ids.add("d" + ids.size());
        }
        return ids.stream()
                .map(id -> new Driver(id, SHIFT_START_MINUTE, shiftMinutes, capacity))
                .toList();
    }
}
