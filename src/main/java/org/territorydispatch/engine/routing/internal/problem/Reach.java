package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
import org.territorydispatch.engine.travel.TravelMatrix;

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
        double roundTrip = day.minutesFromDepot(index) + day.minutesToDepot(index);
        if (Double.isInfinite(roundTrip)) {
            return Reason.NO_ROAD;
        }
        if (day.drivers().isEmpty()) {
            return Reason.NO_DRIVER_FREE;
        }
        if (passesEveryShift(stop, roundTrip)) {
            return Reason.TOO_FAR;
        }
        if (passesEveryShift(stop, roundTrip + stop.serviceMinutes())) {
            return Reason.TOO_LONG;
        }
        if (vansThatHold(index).findAny().isEmpty()) {
            return Reason.TOO_LARGE;
        }
        if (day.drivers().stream()
                .filter(driver -> pinnedDriver == null || pinnedDriver.equals(driver.id()))
                .anyMatch(driver -> fitsAlone(day, driver, index))) {
            return Reason.NO_DRIVER_FREE;
        }
        if (day.drivers().stream().anyMatch(driver -> isInTime(driver, index))) {
            return Reason.NO_DRIVER_SUITS;
        }
        return day.drivers().stream().anyMatch(driver -> isInTime(driver.withRest(null), index))
                ? Reason.BREAK_IN_THE_WAY
                : Reason.WINDOW_UNREACHABLE;
    }

    private boolean isInTime(Driver driver, int stop) {
        return RouteCost.drive(day, driver, new int[] {stop}).violations().stream()
                .allMatch(violation -> violation.kind() == Violation.Kind.CAPACITY);
    }

    private boolean passesEveryShift(Stop stop, double minutes) {
        return day.drivers().stream()
                .allMatch(driver -> day.levels().level(stop.cell(), driver.id()) * minutes
                        > driver.longestMinutes() + RouteCost.TOLERANCE);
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
        double[][] legs = {
            {0, scale * shortcuts.out()[day.placeOf(index)]}, {scale * shortcuts.back()[day.placeOf(index)], 0}
        };
        Day alone = day.withStops(List.of(stop), new TravelMatrix(legs, legs));
        return fitsAlone(alone, driver, 0);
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
