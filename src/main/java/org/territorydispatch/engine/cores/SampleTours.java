package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.cells.CellDemand;
import org.territorydispatch.engine.cores.DesignProblem.PastDay;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.Unassigned;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;

/**
 * Routes a few days of the history, for drivers who know every street, to learn how few drivers a day needs and how
 * much of a tour is travel between cells and waiting. Without a history it routes a mean day made from the figures.
 */
final class SampleTours {
    private static final int LIGHT_DAYS = 2;
    private static final int USUAL_DAYS = 3;
    private static final int ITERATIONS_PER_STOP = 20;
    /** A day with less than this share of the median number of stops says nothing about the depot. */
    private static final double FREAK_SHARE = 0.5;
    /** For a depot whose tours show nothing, such as one with a single cell. */
    private static final double USUAL_LAMBDA = 0.5;

    /** A weekday is not routed if its drivers are this many times those that its stops seem to need, and one more. */
    private static final double AMPLE_DRIVERS = 1.2;

    private static final double MINUTES_PER_MADE_STOP = 20;
    /** Beyond one for each cell. */
    static final int MOST_MADE_STOPS = 1_000;

    private final DesignProblem problem;
    private final long seed;
    private final int threads;
    private final List<PastDay> ordinaryDays;

    private double days;
    private double routes;
    private double servedStops;
    private double betweenCells;
    private double outAndHome;
    private double waiting;
    private double windows;

    SampleTours(DesignProblem problem, long seed, int threads) {
        this.threads = threads;
        this.problem = problem;
        this.seed = seed;
        int[] sizes = problem.history().stream()
                .mapToInt(day -> day.stops().size())
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        ordinaryDays = sizes.length == 0
                ? List.of(new PastDay(meanDay(problem.cells()), 0))
                : problem.history().stream()
                        .filter(day -> day.stops().size()
                                >= FREAK_SHARE * (sizes[(sizes.length - 1) / 2] + sizes[sizes.length / 2]) / 2)
                        .toList();
    }

    static boolean mayWait(Stop stop) {
        return Double.isFinite(stop.window().startMinute());
    }

    /** The fewest drivers used on an ordinary day. The lightest days are routed unless most days name their drivers. */
    int fewestDrivers(Progress progress) {
        int[] named = ordinaryDays.stream()
                .mapToInt(PastDay::driversUsed)
                .filter(drivers -> drivers > 0)
                .toArray();
        int fewest = Arrays.stream(named).min().orElse(problem.drivers().size());
        if (2 * named.length < ordinaryDays.size()) {
            boolean vansFill = problem.drivers().stream().anyMatch(driver -> Double.isFinite(driver.capacity()));
            List<PastDay> light = Stream.concat(
                            lightest(Stop::serviceMinutes), vansFill ? lightest(Stop::size) : Stream.empty())
                    .distinct()
                    .toList();
            for (int at = 0; at < light.size(); at++) {
                Plan plan = route(day(light.get(at), problem.drivers()), progress.step(at, light.size()));
                fewest = Math.min(fewest, plan.routes().size());
            }
        }
        return Math.max(Math.max(1, problem.minDrivers()), fewest);
    }

    /** Routes days spread evenly over the history, for {@link #calibrate}. */
    void routeUsualDays(Progress progress) {
        int count = Math.min(USUAL_DAYS, ordinaryDays.size());
        for (int at = 0; at < count; at++) {
            Day day = day(ordinaryDays.get((2 * at + 1) * ordinaryDays.size() / (2 * count)), problem.drivers());
            Plan plan = route(day, progress.step(at, count));
            Map<String, Integer> places = new HashMap<>();
            day.stops().forEach(stop -> places.put(stop.id(), places.size() + 1));
            plan.routes().forEach(route -> add(route, day, places));
            // A fleet that is too small shows only a part of the day.
            days += 1
                    - (double) plan.unassigned().size()
                            / Math.max(1, day.stops().size());
        }
    }

    /** The weekdays whose drivers leave stops of a usual such day over. Call {@link #routeUsualDays} first. */
    List<DriverShortage> shortages(Week week, Progress progress) {
        List<DriverShortage> shortages = new ArrayList<>();
        boolean dated = Arrays.stream(DayOfWeek.values())
                .anyMatch(day -> week.usualDay(day).isPresent());
        List<DayOfWeek> weekdays = problem.workdays().isEmpty() ? List.of() : dated ? week.openDays() : week.fullDays();
        for (int at = 0; at < weekdays.size(); at++) {
            DayOfWeek weekday = weekdays.get(at);
            PastDay usual = dated ? week.usualDay(weekday).orElse(null) : ordinaryDays.get(ordinaryDays.size() / 2);
            List<Driver> onDuty = week.onDuty(weekday);
            int needed = usual == null ? 0 : driversNeeded(usual, onDuty, progress.step(at, weekdays.size()));
            if (needed > onDuty.size()) {
                shortages.add(new DriverShortage(weekday, onDuty.size(), needed));
            }
        }
        return shortages;
    }

    /** An estimate if these drivers are too few, and else their own number. */
    private int driversNeeded(PastDay past, List<Driver> onDuty, Progress progress) {
        double likely = routes * past.stops().size() / Math.max(1, servedStops);
        if (onDuty.isEmpty()) {
            return (int) Math.max(1, Math.round(likely));
        }
        boolean alike = problem.drivers().stream()
                        .map(driver -> driver.withId(""))
                        .distinct()
                        .count()
                == 1;
        if (alike && onDuty.size() >= AMPLE_DRIVERS * likely + 1) {
            return onDuty.size();
        }
        Plan plan = route(day(past, onDuty), progress);
        long leftOver = plan.unassigned().stream()
                .filter(stop -> stop.reason() == Unassigned.Reason.NO_DRIVER_FREE)
                .count();
        double served = Math.max(1, past.stops().size() - plan.unassigned().size());
        return onDuty.size() + (int) Math.ceil(plan.routes().size() * leftOver / served);
    }

    /** Compares the tours with each cell's detour from its nearest seed. No cell costs more than its whole detour. */
    Calibration calibrate(Region region, int[] seeds) {
        double detours = days
                * Arrays.stream(region.select(region::isServed))
                        .mapToDouble(cell -> region.detour(cell, seeds[region.nearest(cell, seeds)]))
                        .filter(Double::isFinite)
                        .sum();
        double waitingPerWindow = windows > 0 ? waiting / windows : 0;
        if (detours < 1e-6 || betweenCells == 0) {
            return new Calibration(USUAL_LAMBDA, USUAL_LAMBDA, waitingPerWindow);
        }
        double lambda = Math.min(1, betweenCells / detours);
        double local = Math.max(0, Math.min(1, (betweenCells - outAndHome) / detours));
        return new Calibration(lambda, local, waitingPerWindow);
    }

    private void add(Route route, Day day, Map<String, Integer> places) {
        Travel travel = day.travel();
        int start = day.startOf(route.driver());
        int end = day.endOf(route.driver());
        int from = start;
        Stop previous = null;
        for (Route.Call call : route.calls()) {
            int to = Objects.requireNonNull(places.get(call.stop().id()));
            if (previous == null || !Objects.equals(previous.cell(), call.stop().cell())) {
                // Across a reload this is no leg of the route, so it may have no road.
                betweenCells += Double.isFinite(travel.minutes(from, to)) ? travel.minutes(from, to) : 0;
            }
            double roundTrip = travel.minutes(start, to) + (end == Day.NOWHERE ? 0 : travel.minutes(to, end));
            outAndHome += Double.isFinite(roundTrip) ? roundTrip / route.calls().size() : 0;
            windows += mayWait(call.stop()) ? 1 : 0;
            previous = call.stop();
            from = to;
        }
        betweenCells += end == Day.NOWHERE ? 0 : travel.minutes(from, end);
        waiting += route.waitingMinutes();
        routes++;
        servedStops += route.calls().size();
    }

    private Stream<PastDay> lightest(ToDoubleFunction<Stop> weight) {
        return ordinaryDays.stream()
                .filter(day -> day.driversUsed() == 0)
                .sorted(Comparator.comparingDouble(
                        day -> day.stops().stream().mapToDouble(weight).sorted().sum()))
                .limit(LIGHT_DAYS);
    }

    private Day day(PastDay past, List<Driver> drivers) {
        List<Stop> stops =
                past.stops().stream().sorted(Comparator.comparing(Stop::id)).toList();
        Travel travel = problem.travel().between(Day.placesOf(problem.depot(), stops, drivers));
        var familiar = PerformanceMatrix.uniform(problem.curve().limit());
        return new Day(stops, drivers, travel, problem.costs(), familiar);
    }

    private Plan route(Day day, Progress progress) {
        var options = new PlanOptions(Policy.NO_CORE, true, seed, Territories.NONE);
        Budget budget =
                Budget.ofIterations((long) ITERATIONS_PER_STOP * day.stops().size(), threads);
        return Planner.plan(day, options, budget, progress);
    }

    /** Each cell's mean work at its centre, in stops small enough to share out. */
    private static List<Stop> meanDay(List<CellDemand> cells) {
        List<Stop> stops = new ArrayList<>();
        for (CellDemand cell : cells) {
            double wanted = Math.max(cell.meanMinutes() / MINUTES_PER_MADE_STOP, Math.sqrt(cell.meanStops()));
            int parts = (int) Math.min(1 + MOST_MADE_STOPS / cells.size(), Math.ceil(wanted));
            IntStream.range(0, parts)
                    .forEach(part -> stops.add(new Stop(
                            "s" + stops.size(),
                            cell.centre(),
                            cell.id(),
                            cell.meanMinutes() / parts,
                            cell.meanSize() / parts)));
        }
        return stops;
    }
}
