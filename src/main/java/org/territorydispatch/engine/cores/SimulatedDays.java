package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Vehicle;

/** The days of the {@link WarmStartSimulation}. Each cell is one stop at its centre, with its loads and skills but no window. */
final class SimulatedDays {
    /** A busier cell stands as several stops, so that it can be split if it exceeds a shift or a van. */
    private static final double MOST_STOPS_AS_ONE = 20;
    /** A limit on stops becomes a capacity of this name, since each stop here stands for several. No user can give it. */
    private static final String STOPS = "";

    private final DesignProblem problem;
    private final Region region;
    private final int[] cells;
    private final List<Driver> drivers;
    /** The minutes of parking for each stop. */
    private final double parking;

    /** What one cell asks of one day. */
    private record Work(double stops, double minutes, ToDoubleFunction<VanLimit> amount, Set<String> skills) {}

    SimulatedDays(DesignProblem problem, Region region) {
        this.problem = problem;
        this.region = region;
        cells = region.select(region::isServed);
        drivers = problem.drivers().stream().map(SimulatedDays::onWholeCells).toList();
        parking = region.mix().placesPerStop()
                * problem.drivers().stream()
                        .mapToDouble(driver -> driver.vehicle().parkingMinutes())
                        .average()
                        .orElseThrow();
    }

    /** The numbers of the history's last days with demand, at most this many. */
    List<Integer> latest(int count) {
        List<Integer> days = IntStream.range(0, region.demand(0).dailyStops().length)
                .filter(day -> Arrays.stream(cells)
                        .anyMatch(cell -> region.demand(cell).dailyStops()[day] > 0))
                .boxed()
                .toList();
        return days.subList(Math.max(0, days.size() - count), days.size());
    }

    /** A made-up day, on which every cell has this share of its mean demand. */
    Day meanDay(double share) {
        return day(cell -> new Work(
                share * region.demand(cell).meanStops(),
                share * region.work(cell),
                limit -> share * limit.use().mean()[cell],
                region.skills().usual(cell)));
    }

    Day pastDay(int day) {
        return day(cell -> new Work(
                region.demand(cell).dailyStops()[day],
                region.demand(cell).dailyMinutes()[day],
                limit -> day < limit.daily()[cell].length ? limit.daily()[cell][day] : 0,
                region.skills().onDay(cell, day)));
    }

    private Day day(IntFunction<Work> workOf) {
        List<Stop> stops = new ArrayList<>();
        IntStream.Builder cellOfStop = IntStream.builder();
        for (int cell : cells) {
            CellDemand demand = region.demand(cell);
            Work work = workOf.apply(cell);
            int parts = (int) Math.ceil(work.stops() / MOST_STOPS_AS_ONE);
            for (int part = 0; part < parts; part++) {
                double minutes = (work.minutes() + parking * work.stops()) / parts;
                double size = work.amount().applyAsDouble(region.limits().get(0)) / parts;
                cellOfStop.add(cell);
                stops.add(new Stop("s" + stops.size(), demand.centre(), demand.id(), minutes, size)
                        .withNeeds(needs(work, parts)));
            }
        }
        return new Day(
                stops, drivers, region.travelAmong(cellOfStop.build().toArray()), problem.costs(), problem.levels());
    }

    private Needs needs(Work work, int parts) {
        if (region.limits().size() == 1 && work.skills().isEmpty()) {
            return Needs.NONE;
        }
        Map<String, Double> loads = new HashMap<>();
        Map<String, Double> pickupLoads = new HashMap<>();
        double pickupSize = 0;
        for (VanLimit limit : region.limits()) {
            double amount = work.amount().applyAsDouble(limit) / parts;
            switch (limit.kind()) {
                case SIZE -> {}
                case PICKUP_SIZE -> pickupSize = amount;
                case LOAD -> loads.put(limit.name(), amount);
                case PICKUP_LOAD -> pickupLoads.put(limit.name(), amount);
                case STOPS -> loads.put(STOPS, amount);
            }
        }
        return Needs.NONE
                .withLoads(loads)
                .withPickupSize(pickupSize)
                .withPickupLoads(pickupLoads)
                .withSkills(work.skills());
    }

    /** Parking is in each stop's minutes here. A limit on stops is shared evenly among the trips. */
    private static Driver onWholeCells(Driver driver) {
        Vehicle van = driver.vehicle().withParkingMinutes(0);
        if (van.maxStops() == Integer.MAX_VALUE) {
            return driver.withVehicle(van);
        }
        Map<String, Double> capacities = new HashMap<>(van.capacities());
        capacities.put(STOPS, (double) van.maxStops() / van.maxTrips());
        return driver.withVehicle(van.withCapacities(capacities).withMaxStops(Integer.MAX_VALUE));
    }
}
