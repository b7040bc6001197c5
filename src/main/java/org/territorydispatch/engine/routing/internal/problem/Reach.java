package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned.Reason;
import org.territorydispatch.engine.routing.Violation;
import org.territorydispatch.engine.routing.internal.Tuning;
import org.territorydispatch.engine.travel.Travel;

/** Which stops anyone could serve, and why one is left out. */
public final class Reach {
    private final Day day;
    private final Loads loads;
    private @Nullable Shortcuts shortcuts;

    /** The least minutes to and from each place over any others, and the lowest level that anyone has. */
    private record Shortcuts(double[] out, double[] back, double lowestLevel) {}

    public Reach(Day day) {
        this.day = day;
        loads = new Loads(day);
    }

    /**
     * False only if no route could hold the stop. One that nobody can serve alone may still be served in company, where
     * a detour beats the direct leg or runs through streets that the driver knows.
     */
    public boolean mayBeServed(int stop) {
        return day.drivers().stream().anyMatch(driver -> fitsAlone(day, driver, stop))
                || vansThatHold(stop)
                        .anyMatch(van -> fitsByShortcut(day.drivers().get(van), stop));
    }

    private IntStream vansThatHold(int stop) {
        return IntStream.range(0, day.drivers().size()).filter(van -> loads.fits(van, loads.of(stop)));
    }

    /** @param pinnedDriver the id of the only driver allowed, if there is one */
    Reason reason(int index, @Nullable String pinnedDriver) {
        Stop stop = day.stops().get(index);
        List<Driver> drivers = day.drivers();
        if (drivers.isEmpty()) {
            return Double.isInfinite(day.minutesFromDepot(index) + day.minutesToDepot(index))
                    ? Reason.NO_ROAD
                    : Reason.NO_DRIVER_FREE;
        }
        if (drivers.stream().allMatch(driver -> Double.isInfinite(travelAlone(driver, index)))) {
            return Reason.NO_ROAD;
        }
        if (drivers.stream().noneMatch(driver -> driver.hasSkillsFor(stop))) {
            return Reason.NO_SKILL;
        }
        if (drivers.stream().allMatch(driver -> exceeds(driver, index, Violation.Kind.NOT_ABOARD))) {
            return Reason.VANS_HAVE_LEFT;
        }
        if (exceedsEveryShift(index, 0)) {
            return Reason.TOO_FAR;
        }
        if (exceedsEveryShift(index, stop.serviceMinutes())) {
            return Reason.TOO_LONG;
        }
        if (drivers.stream().allMatch(driver -> exceeds(driver, index, Violation.Kind.CAPACITY))) {
            return Reason.TOO_LARGE;
        }
        if (drivers.stream()
                .filter(driver -> pinnedDriver == null || pinnedDriver.equals(driver.id()))
                .anyMatch(driver -> fitsAlone(day, driver, index))) {
            return Reason.NO_DRIVER_FREE;
        }
        if (drivers.stream().anyMatch(driver -> isInTime(day, driver, index))) {
            return Reason.NO_DRIVER_SUITS;
        }
        Day ready = day.withStops(
                List.of(stop.withNeeds(stop.needs().withReadyMinute(Double.NEGATIVE_INFINITY))),
                day.readOnlyTravelAmong(new int[] {index}));
        if (drivers.stream().anyMatch(driver -> isInTime(ready, driver, 0))) {
            return Reason.READY_TOO_LATE;
        }
        return drivers.stream().anyMatch(driver -> isInTime(day, driver.withRest(null), index))
                ? Reason.BREAK_IN_THE_WAY
                : Reason.WINDOW_UNREACHABLE;
    }

    private static boolean isInTime(Day day, Driver driver, int stop) {
        return RouteCost.drive(day, driver, new int[] {stop}).violations().stream()
                .noneMatch(violation -> violation.kind().concernsTime());
    }

    /** Whether the driver exceeds this limit with the stop alone, even after reloading if their van has left and may. */
    private boolean exceeds(Driver driver, int stop, Violation.Kind limit) {
        boolean mayReload =
                driver.vehicle().mayReloadFirst() && driver.vehicle().maxTrips() > 1;
        return Stream.of(new int[] {stop}, mayReload ? new int[] {RouteCost.RELOAD, stop} : new int[] {stop})
                .allMatch(visits -> RouteCost.driveAsGiven(day, driver, visits).violations().stream()
                        .anyMatch(violation -> violation.kind() == limit));
    }

    /** A stranger's minutes from the driver's start to the stop, and on to the route's end. */
    private double travelAlone(Driver driver, int stop) {
        int[] path = day.pathOf(driver, new int[] {stop});
        double minutes = day.travel().minutes(path[0], path[1])
                + (path.length > 2 ? day.travel().minutes(path[1], path[2]) : 0);
        return minutes / driver.vehicle().speedFactor();
    }

    private boolean exceedsEveryShift(int stop, double serviceMinutes) {
        return day.drivers().stream().allMatch(driver -> {
            double level = day.levels().level(day.stops().get(stop).cell(), driver.id());
            double minutes =
                    level * (travelAlone(driver, stop) + driver.vehicle().serviceFactor() * serviceMinutes);
            return minutes
                    > Math.min(driver.longestMinutes(), driver.vehicle().maxRouteMinutes()) + RouteCost.TOLERANCE;
        });
    }

    private static boolean fitsAlone(Day day, Driver driver, int stop) {
        return RouteCost.drive(day, driver, new int[] {stop}).violations().isEmpty();
    }

    private boolean fitsByShortcut(Driver driver, int index) {
        Stop stop = day.stops().get(index);
        if (shortcuts == null) {
            double lowest = day.levels().levels().stream()
                    .mapToDouble(Level::level)
                    .min()
                    .orElse(day.levels().base());
            shortcuts = new Shortcuts(shortest(false), shortest(true), lowest);
        }
        double scale = shortcuts.lowestLevel() / day.levels().level(stop.cell(), driver.id());
        Travel direct = day.readOnlyTravelAmong(new int[] {index});
        double out = shortcuts.out()[day.placeOf(index)];
        double back = shortcuts.back()[day.placeOf(index)];
        return fitsAlone(day.withStops(List.of(stop), new Shortened(direct, out, back, scale)), driver, 0);
    }

    /** The travel of a day with one stop, with other legs between it and the depot, and all legs scaled. */
    private record Shortened(Travel direct, double out, double back, double scale) implements Travel {
        @Override
        public double minutes(int from, int to) {
            return scale * (from + to != 1 ? direct.minutes(from, to) : from == Day.DEPOT ? out : back);
        }

        @Override
        public double kilometres(int from, int to) {
            return minutes(from, to);
        }
    }

    /** Dijkstra's method from the depot, or to it. */
    private double[] shortest(boolean homeward) {
        Travel travel = day.travel();
        int places = day.stops().size() + 1;
        double[] minutes = new double[places];
        Arrays.setAll(minutes, place -> homeward ? travel.minutes(place, Day.DEPOT) : travel.minutes(Day.DEPOT, place));
        int[] open = IntStream.range(1, places > Tuning.MOST_STOPS_FOR_PATHS ? 1 : places)
                .toArray();
        for (int left = open.length - 1; left > 0; left--) {
            int nearest = left;
            for (int at = 0; at < left; at++) {
                nearest = minutes[open[at]] < minutes[open[nearest]] ? at : nearest;
            }
            int via = open[nearest];
            open[nearest] = open[left];
            for (int at = 0; at < left; at++) {
                double leg = homeward ? travel.minutes(open[at], via) : travel.minutes(via, open[at]);
                minutes[open[at]] = Math.min(minutes[open[at]], minutes[via] + leg);
            }
        }
        return minutes;
    }
}
