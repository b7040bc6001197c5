package org.territorydispatch.engine.cores;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Relief;

/**
 * What {@link StaffingSearch} minimises. Routes and drivers are numbered as listed, and a set of weekdays is a bit mask
 * with Monday lowest. The prices below are for a core area, and rank its aims: a suitable driver on every day, then the
 * pairs of the earlier design, then a single relief driver, then one who knows the area, then strings of neighbours.
 */
final class StaffingCosts {
    /** For a day without a driver. */
    private static final double UNCOVERED = 10;
    /** For a day whose driver could do none of the work; in proportion for one who can do a part. */
    private static final double UNSUITED = 14;
    /** Taken off for a day whose driver had the route in the earlier design. */
    private static final double KEPT = 0.75;
    /** Taken off again if they had it on that same weekday. */
    private static final double KEPT_DAY = 1.25;
    /** For each relief driver after a route's first. */
    private static final double FURTHER_RELIEF = 1;
    /** Taken off for a day whose driver knows the area fully. */
    private static final double KNOWN = 0.5;
    /** For a day whose driver's way from their own start is longer by a whole shift; in proportion for less. */
    private static final double LONGER_WAY = 5;
    /** For a day of a busy-day route whose driver has another shift or van than it was simulated with. */
    private static final double OTHER_VAN = 0.1;
    /** For a day that goes to a relief driver, so that the regular driver is the one who works most. */
    private static final double RELIEF_DAY = 0.05;
    /** For each relief driver in use. Two areas in one string cost as much once they are two areas apart. */
    private static final double STRING = 0.1;
    /** What a route that every day needs counts for beside a core area, if it is none. */
    private static final double BUSY_DAY_WEIGHT = 0.5;
    /** What a day without a driver costs such a route, so little that it never takes a core area's relief driver. */
    private static final double BUSY_DAY_UNCOVERED = 2.5;

    private final List<RegularRoute> routes;
    private final List<Driver> drivers;
    private final Week week;
    private final int[] workdays;
    private final int openDays;
    /** By route and driver, the price of a full day. */
    private final double[][] dayPrice;
    /** By route and driver, the weekdays on which they were its relief in the earlier design. */
    private final int[][] earlierDays;
    /** By route and driver, from 0 for a stranger to 1. */
    private final double[][] known;

    private final double[][] stringPrice;

    StaffingCosts(DesignProblem problem, Region region, Week week, List<RegularRoute> routes) {
        this.routes = routes;
        this.week = week;
        drivers = problem.drivers();
        openDays = mask(week.openDays());
        workdays = drivers.stream()
                .mapToInt(driver -> mask(week.openDays().stream()
                        .filter(day -> problem.worksOn(driver.id(), day))
                        .toList()))
                .toArray();
        dayPrice = new double[routes.size()][drivers.size()];
        earlierDays = new int[routes.size()][drivers.size()];
        known = new double[routes.size()][drivers.size()];
        for (int route = 0; route < routes.size(); route++) {
            priceDrivers(problem, region, route);
        }
        stringPrice = stringPrices(region);
    }

    int routes() {
        return routes.size();
    }

    int drivers() {
        return drivers.size();
    }

    RegularRoute route(int route) {
        return routes.get(route);
    }

    int openDays() {
        return openDays;
    }

    int workdays(int driver) {
        return workdays[driver];
    }

    /** The driver that the route came with. */
    int firstDriver(int route) {
        return drivers.indexOf(routes.get(route).driver());
    }

    /** Who may be the route's regular driver. A core area's figures must hold for any of them. */
    int[] candidates(int route) {
        int first = firstDriver(route);
        Driver own = drivers.get(first);
        return IntStream.range(0, drivers.size())
                .filter(driver -> switch (routes.get(route).kind()) {
                    case BOUND_CORE -> driver == first;
                    case CORE ->
                        driver == first
                                || (week.hasRota()
                                        && areAlike(drivers.get(driver), own)
                                        && known[route][driver] >= known[route][first]
                                        && week.attendance(drivers.get(driver)) >= week.attendance(own) - 1e-9);
                    case BUSY_DAY -> workdays[driver] != 0;
                })
                .toArray();
    }

    /** What it saves that this driver has the route on these days, against nobody. */
    double saving(int route, int driver, int days, boolean asRelief) {
        double uncovered = routes.get(route).isCore() ? UNCOVERED : BUSY_DAY_UNCOVERED;
        double each = uncovered - dayPrice[route][driver] - (asRelief ? RELIEF_DAY : 0);
        int kept = asRelief ? earlierDays[route][driver] : 0;
        double sum = 0;
        for (int left = days; left != 0; left &= left - 1) {
            int day = Integer.numberOfTrailingZeros(left);
            sum += week.weight(DayOfWeek.of(day + 1)) * (each + ((kept >> day & 1) == 0 ? 0 : KEPT_DAY));
        }
        return weight(route) * sum;
    }

    double furtherRelief(int route) {
        return weight(route) * FURTHER_RELIEF;
    }

    /** The price of a relief driver's first area. */
    double newString() {
        return STRING;
    }

    /** The price of having these two routes in one relief driver's string. */
    double sameString(int route, int other) {
        return stringPrice[route][other];
    }

    private double weight(int route) {
        return routes.get(route).isCore()
                ? 1
                : BUSY_DAY_WEIGHT * routes.get(route).shareOfDays();
    }

    private void priceDrivers(DesignProblem problem, Region region, int number) {
        RegularRoute route = routes.get(number);
        var area = new AreaWork(region, route.cells());
        double ownShare = shareDoneBy(route.driver(), area, route);
        double ownWay = area.longerWayOf(route.driver());
        double mostSaved = (1 - problem.curve().limit()) * area.minutes();
        for (int at = 0; at < drivers.size(); at++) {
            Driver driver = drivers.get(at);
            known[number][at] = mostSaved > 0 ? area.minutesSavedBy(driver, problem.levels()) / mostSaved : 0;
            for (Relief relief : route.earlierRelief()) {
                earlierDays[number][at] |= relief.driver().equals(driver.id()) ? mask(relief.days()) : 0;
            }
            double unsuited = ownShare > 0 ? Math.max(0, 1 - shareDoneBy(driver, area, route) / ownShare) : 0;
            boolean kept = earlierDays[number][at] != 0 || driver.id().equals(route.earlierDriver());
            dayPrice[number][at] = UNSUITED * unsuited * (route.isCore() ? 1 : BUSY_DAY_UNCOVERED / UNCOVERED)
                    + (route.isCore() || areAlike(driver, route.driver()) ? 0 : OTHER_VAN)
                    + LONGER_WAY * (area.longerWayOf(driver) - ownWay) / Region.workingMinutes(route.driver())
                    - KNOWN * known[number][at]
                    - (kept ? KEPT : 0);
        }
    }

    /** The share of the route's mean day for which the driver has the time, the room and the skills; at most 1. */
    private static double shareDoneBy(Driver driver, AreaWork area, RegularRoute route) {
        return Math.min(1, area.shareHeldBy(driver, route.centre()))
                * (1 - area.minutesBeyondSkillsOf(driver) / (area.minutes() + 1e-9));
    }

    private double[][] stringPrices(Region region) {
        double[][] apart = routes.stream()
                .map(route -> routes.stream()
                        .mapToDouble(other -> other == route
                                ? Double.POSITIVE_INFINITY
                                : region.between(route.centre(), other.centre()))
                        .toArray())
                .toArray(double[][]::new);
        double[] nearest = Arrays.stream(apart)
                .mapToDouble(row -> Arrays.stream(row).min().orElseThrow())
                .sorted()
                .toArray();
        double spacing = Math.max(1e-6, Math.min(Double.MAX_VALUE, nearest[nearest.length / 2]));
        for (double[] row : apart) {
            Arrays.setAll(row, other -> STRING * Math.min(2, row[other] / spacing / 2));
        }
        return apart;
    }

    private static boolean areAlike(Driver one, Driver other) {
        return one.withId(other.id()).equals(other);
    }

    private static int mask(Collection<DayOfWeek> days) {
        return days.stream().mapToInt(day -> 1 << day.ordinal()).sum();
    }
}
