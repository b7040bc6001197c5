package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/**
 * One of a van's limits, with what each cell asks of it. Deliveries and pickups are limited apart, since a van can
 * collect a full load while it delivers one.
 *
 * @param name of a further capacity; empty for the other kinds
 * @param daily by cell and day of the history
 */
record VanLimit(Kind kind, String name, DailyUse use, double[][] daily) {

    /** What is limited. */
    enum Kind {
        SIZE,
        PICKUP_SIZE,
        LOAD,
        PICKUP_LOAD,
        STOPS
    }

    /**
     * The size first, and then each other limit that some van has and some stop of the history draws on.
     *
     * @param numbers gives a cell's place among the problem's, or {@link Region#UNKNOWN}
     */
    static List<VanLimit> all(DesignProblem problem, ToIntFunction<String> numbers) {
        List<VanLimit> limits = new ArrayList<>();
        limits.add(of(Kind.SIZE, problem, CellDemand::meanSize, CellDemand::stdDevSize, CellDemand::dailySize));
        if (problem.drivers().stream().anyMatch(driver -> Double.isFinite(driver.capacity()))) {
            limits.add(measured(
                    Kind.PICKUP_SIZE, "", problem, numbers, stop -> stop.needs().pickupSize()));
        }
        List<String> names = problem.drivers().stream()
                .flatMap(driver -> driver.vehicle().capacities().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        for (String name : names) {
            limits.add(measured(
                    Kind.LOAD,
                    name,
                    problem,
                    numbers,
                    stop -> stop.needs().loads().getOrDefault(name, 0.0)));
            limits.add(measured(
                    Kind.PICKUP_LOAD,
                    name,
                    problem,
                    numbers,
                    stop -> stop.needs().pickupLoads().getOrDefault(name, 0.0)));
        }
        if (problem.drivers().stream().anyMatch(driver -> driver.vehicle().maxStops() < Integer.MAX_VALUE)) {
            limits.add(of(Kind.STOPS, problem, CellDemand::meanStops, CellDemand::stdDevStops, CellDemand::dailyStops));
        }
        limits.removeIf(limit ->
                limit.kind != Kind.SIZE && Arrays.stream(limit.use.mean()).allMatch(mean -> mean == 0));
        return List.copyOf(limits);
    }

    /** What the driver's van takes on a day of this many trips; infinite if it has no such limit. */
    double capacity(Driver driver, int trips) {
        int maxStops = driver.vehicle().maxStops();
        return switch (kind) {
            case SIZE, PICKUP_SIZE -> trips * driver.capacity();
            case LOAD, PICKUP_LOAD ->
                trips * driver.vehicle().capacities().getOrDefault(name, Double.POSITIVE_INFINITY);
            case STOPS -> maxStops == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : maxStops;
        };
    }

    /** Whether another trip raises it. */
    boolean isPerTrip() {
        return kind != Kind.STOPS;
    }

    /** The name in {@link CoreArea.Load}. */
    String label() {
        return switch (kind) {
            case SIZE -> "size";
            case PICKUP_SIZE -> "pickupSize";
            case LOAD -> "loads." + name;
            case PICKUP_LOAD -> "pickupLoads." + name;
            case STOPS -> "stops";
        };
    }

    private static VanLimit of(
            Kind kind,
            DesignProblem problem,
            ToDoubleFunction<CellDemand> mean,
            ToDoubleFunction<CellDemand> deviation,
            Function<CellDemand, double[]> series) {
        List<CellDemand> cells = problem.cells();
        double[][] daily = cells.stream().map(series).toArray(double[][]::new);
        DailyUse use = DailyUse.of(
                cells.stream().mapToDouble(mean).toArray(),
                cells.stream().mapToDouble(deviation).toArray(),
                daily);
        return new VanLimit(kind, "", use, daily);
    }

    /** From the history's stops. Where the user gave a cell another number of stops, its amounts are in proportion. */
    private static VanLimit measured(
            Kind kind,
            String name,
            DesignProblem problem,
            ToIntFunction<String> numbers,
            ToDoubleFunction<Stop> amount) {
        List<CellDemand> cells = problem.cells();
        int days = problem.history().size();
        double[][] daily = new double[cells.size()][days];
        int[] stops = new int[cells.size()];
        for (int day = 0; day < days; day++) {
            for (Stop stop : problem.history().get(day).stops()) {
                int cell = stop.cell() == null ? Region.UNKNOWN : numbers.applyAsInt(stop.cell());
                if (cell != Region.UNKNOWN) {
                    daily[cell][day] += amount.applyAsDouble(stop);
                    stops[cell]++;
                }
            }
        }
        IntStream.range(0, stops.length).filter(cell -> stops[cell] > 0).forEach(cell -> {
            double scale = cells.get(cell).meanStops() * days / stops[cell];
            Arrays.setAll(daily[cell], day -> scale * daily[cell][day]);
        });
        DailyUse use = DailyUse.of(
                Arrays.stream(daily)
                        .mapToDouble(row -> Arrays.stream(row).average().orElse(0))
                        .toArray(),
                Arrays.stream(daily).mapToDouble(DemandStatistics::deviation).toArray(),
                daily);
        return new VanLimit(kind, name, use, daily);
    }
}
