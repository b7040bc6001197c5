package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Relief;

/**
 * Who drives the routes of a design, week after week. The warm-start simulation finds the routes as if nobody had days
 * off. Each then gets a regular driver and relief drivers by the calendars.
 */
final class Staffing {
    /** A route that ran on a smaller share of the simulated days gets no lasting driver. */
    private static final double LEAST_SHARE_OF_DAYS = 0.15;
    /** A busy-day route continues an earlier one whose driver was expected to do this share of its work. */
    private static final double CONTINUED_SHARE = 0.15;

    /**
     * The outcome.
     *
     * @param anchors the cores, with their final owners
     */
    record Result(List<Anchor> anchors, Outlook outlook, List<BusyDayRoute> busyDayRoutes) {}

    private final DesignProblem problem;
    private final Region region;
    private final DesignOptions options;
    private final List<Anchor> anchors;
    private final Outlook simulated;
    /** The cores in their order, and then the busy-day routes, the most needed first. */
    private final List<RegularRoute> routes = new ArrayList<>();

    Staffing(
            DesignProblem problem,
            Region region,
            DesignOptions options,
            List<Anchor> anchors,
            int[] owners,
            WarmStartSimulation.Result simulation) {
        this.problem = problem;
        this.region = region;
        this.options = options;
        this.anchors = anchors;
        simulated = simulation.outlook();
        for (int core = 0; core < anchors.size(); core++) {
            int own = core;
            Anchor anchor = anchors.get(core);
            add(
                    anchor.bound() ? RegularRoute.Kind.BOUND_CORE : RegularRoute.Kind.CORE,
                    anchor.driver(),
                    region.select(cell -> owners[cell] == own),
                    1,
                    anchor.earlier() == null ? null : anchor.earlier().driver());
        }
        Map<String, Double> shares = simulation.shareOfDays();
        problem.drivers().stream()
                .filter(driver ->
                        anchors.stream().noneMatch(anchor -> anchor.driver().equals(driver)))
                .filter(driver -> shares.getOrDefault(driver.id(), 0.0) >= LEAST_SHARE_OF_DAYS)
                .sorted(Comparator.comparingDouble(driver -> -shares.getOrDefault(driver.id(), 0.0)))
                .forEach(driver -> addBusyDayRoute(driver, shares.getOrDefault(driver.id(), 0.0)));
    }

    Result solve() {
        var week = new Week(problem);
        if (!week.hasRota() && options.earlier().isEmpty()) {
            Map<String, List<Relief>> none = new HashMap<>();
            routes.forEach(route -> none.put(route.driver().id(), List.of()));
            return new Result(
                    anchors,
                    simulated.withRelief(none),
                    routes.subList(anchors.size(), routes.size()).stream()
                            .map(route -> busyDayRoute(route, route.driver()))
                            .toList());
        }
        return result(StaffingSearch.solve(new StaffingCosts(problem, region, week, routes), options.seed()));
    }

    private Result result(StaffingSearch search) {
        List<Anchor> staffed = new ArrayList<>();
        List<BusyDayRoute> busyDayRoutes = new ArrayList<>();
        Map<String, String> successors = new HashMap<>();
        Map<String, List<Relief>> relief = new HashMap<>();
        for (int at = 0; at < routes.size(); at++) {
            if (search.regular(at) != StaffingSearch.NONE) {
                Driver regular = problem.drivers().get(search.regular(at));
                successors.put(routes.get(at).driver().id(), regular.id());
                relief.put(regular.id(), relief(search, at));
                if (at < anchors.size()) {
                    staffed.add(anchors.get(at).drivenBy(regular));
                } else {
                    busyDayRoutes.add(busyDayRoute(routes.get(at), regular));
                }
            }
        }
        Map<String, Map<String, Double>> usualDrivers = new HashMap<>();
        simulated
                .usualDrivers()
                .forEach((cell, shares) -> shares.forEach((driver, share) -> {
                    String successor = successors.get(driver);
                    if (successor != null) {
                        usualDrivers
                                .computeIfAbsent(cell, same -> new HashMap<>())
                                .put(successor, share);
                    }
                }));
        return new Result(staffed, new Outlook(usualDrivers, simulated.usualStops()).withRelief(relief), busyDayRoutes);
    }

    /** Whoever has most of its days is first. */
    private List<Relief> relief(StaffingSearch search, int route) {
        return IntStream.range(0, problem.drivers().size())
                .filter(driver -> search.reliefDays(route, driver) != 0)
                .mapToObj(driver ->
                        new Relief(problem.drivers().get(driver).id(), weekdays(search.reliefDays(route, driver))))
                .sorted(Comparator.comparingInt(relief -> -relief.days().size()))
                .toList();
    }

    private static Set<DayOfWeek> weekdays(int mask) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> (mask >> day.ordinal() & 1) != 0)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(DayOfWeek.class)));
    }

    private BusyDayRoute busyDayRoute(RegularRoute route, Driver driver) {
        return new BusyDayRoute(
                driver.id(), Arrays.stream(route.cells()).mapToObj(region::id).toList(), route.shareOfDays());
    }

    private void addBusyDayRoute(Driver driver, double shareOfDays) {
        int[] cells =
                region.select(cell -> expected(simulated, cell).getOrDefault(driver.id(), 0.0) >= shareOfDays / 2);
        if (cells.length > 0) {
            add(RegularRoute.Kind.BUSY_DAY, driver, cells, shareOfDays, earlierDriverIn(cells));
        }
    }

    private void add(
            RegularRoute.Kind kind, Driver driver, int[] cells, double shareOfDays, @Nullable String earlierDriver) {
        List<Relief> earlierRelief = earlierDriver == null
                ? List.of()
                : options.earlierOutlook().relief().getOrDefault(earlierDriver, List.of());
        routes.add(new RegularRoute(
                kind,
                driver,
                cells,
                SeedSearch.middle(region, cells, cells),
                shareOfDays,
                earlierDriver,
                earlierRelief));
    }

    /** The driver without a core whom the earlier design expected most in these cells, if it expected one enough. */
    private @Nullable String earlierDriverIn(int[] cells) {
        Map<String, Double> minutes = new TreeMap<>();
        for (int cell : cells) {
            expected(options.earlierOutlook(), cell)
                    .forEach((driver, share) -> minutes.merge(driver, share * region.work(cell), Double::sum));
        }
        options.earlier().forEach(core -> minutes.remove(core.driver()));
        double least =
                CONTINUED_SHARE * Arrays.stream(cells).mapToDouble(region::work).sum();
        return minutes.entrySet().stream()
                .filter(driver -> driver.getValue() >= least)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private Map<String, Double> expected(Outlook outlook, int cell) {
        return outlook.usualDrivers().getOrDefault(region.id(cell), Map.of());
    }
}
