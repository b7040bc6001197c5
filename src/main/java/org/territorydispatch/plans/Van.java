package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.UnderWay;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.travel.Point;

/**
 * One driver's van at some moment of the day.
 *
 * @param driver with their whole shift
 * @param past what it has done; null if it has not left
 * @param plannedTrip the trip of the earlier plan that it is on
 */
record Van(Driver driver, @Nullable Past past, int plannedTrip) {

    /**
     * The part of a route that has been driven.
     *
     * @param calls the done stops
     * @param reloads the last may come after all the calls: the van is then on its way out again
     * @param distanceKm up to where the van is
     * @param freeMinute when it could go on from there
     * @param load what it carries beside the parcels of its open stops
     * @param homeMinutes from the last done stop to the route's end
     * @param kmIfHome the distance of a route that ends after the done stops
     */
    record Past(
            double departureMinute,
            List<Route.Call> calls,
            List<Route.Reload> reloads,
            OptionalDouble breakStartMinute,
            double distanceKm,
            double freeMinute,
            UnderWay load,
            double homeMinutes,
            double kmIfHome) {

        int trip() {
            return reloads.size() + 1;
        }

        /** The call that the van goes on from; null at the route's start and after a reload. */
        Route.@Nullable Call last() {
            return calls.isEmpty() || calls.get(calls.size() - 1).trip() < trip() ? null : calls.get(calls.size() - 1);
        }
    }

    /** The driver for what is left of the day, which begins no earlier than this. */
    Driver from(double earliestMinute) {
        double minute = Math.max(earliestMinute, past == null ? driver.shiftStartMinute() : past.freeMinute());
        if (past == null && minute == driver.shiftStartMinute()) {
            return driver;
        }
        double shift = Math.max(0, driver.shiftEndMinute() - minute);
        Driver later = driver.withShift(minute, shift, Math.max(0, driver.latestReturnMinute() - minute - shift));
        if (past == null) {
            return later;
        }
        Vehicle whole = driver.vehicle();
        Route.Call last = past.last();
        Point place = last != null ? last.stop().place() : past.reloads().isEmpty() ? whole.start() : null;
        int stopsLeft = whole.maxStops() == Integer.MAX_VALUE
                ? Integer.MAX_VALUE
                : whole.maxStops() - past.calls().size();
        return later.withRest(past.breakStartMinute().isPresent() ? null : driver.rest())
                .withVehicle(whole.withUnderWay(past.load())
                        .withStart(place)
                        .withDriverMinutes(0.0)
                        .withMaxTrips(
                                Math.max(1, whole.maxTrips() - past.reloads().size()))
                        .withMaxStops(Math.max(0, stopsLeft))
                        .withMaxRouteMinutes(Math.max(0, whole.maxRouteMinutes() - (minute - past.departureMinute()))));
    }

    /**
     * The whole day's route. Null if it would hold no stop.
     *
     * @param ahead the rest, as driven by the driver of {@link #from}; null if the van has nothing left to do
     */
    @Nullable
    Route join(@Nullable Route ahead, Costs costs) {
        if (ahead == null) {
            return past == null || past.calls().isEmpty() ? null : finished(past, costs);
        }
        double end = ahead.departureMinute() + ahead.durationMinutes();
        Past before = past != null
                ? past
                : new Past(
                        ahead.departureMinute(),
                        List.of(),
                        List.of(),
                        OptionalDouble.empty(),
                        0,
                        0,
                        new UnderWay(0, Map.of()),
                        0,
                        0);
        int trips = before.reloads().size();
        List<Route.Call> calls = new ArrayList<>(before.calls());
        ahead.calls()
                .forEach(call -> calls.add(new Route.Call(
                        call.stop(),
                        call.level(),
                        call.arrivalMinute(),
                        call.startMinute(),
                        call.endMinute(),
                        call.trip() + trips,
                        call.lateMinutes())));
        List<Route.Reload> reloads = new ArrayList<>(before.reloads());
        ahead.reloads()
                .forEach(reload -> reloads.add(
                        new Route.Reload(reload.trip() + trips, reload.arrivalMinute(), reload.departureMinute())));
        double km = before.distanceKm() + ahead.distanceKm();
        double lateness = ahead.calls().stream()
                .mapToDouble(
                        call -> Math.min(call.lateMinutes(), call.stop().needs().maxLateMinutes()))
                .sum();
        return new Route(
                driver,
                calls,
                before.departureMinute(),
                end - before.departureMinute(),
                km,
                waiting(before) + ahead.waitingMinutes(),
                overtime(end),
                load(calls),
                before.breakStartMinute().isPresent() ? before.breakStartMinute() : ahead.breakStartMinute(),
                costs.forDriver(driver).of(end - before.departureMinute(), overtime(end), km)
                        + costs.lateFactor() * lateness,
                ahead.violations(),
                reloads);
    }

    private Route finished(Past done, Costs costs) {
        Route.Call last = done.calls().get(done.calls().size() - 1);
        double end = last.endMinute() + done.homeMinutes();
        OptionalDouble rested =
                done.breakStartMinute().orElse(end) < end ? done.breakStartMinute() : OptionalDouble.empty();
        Break rest = driver.rest();
        if (rest != null && rested.isPresent() && rested.getAsDouble() >= last.endMinute()) {
            end += rest.minutes();
        }
        double duration = end - done.departureMinute();
        return new Route(
                driver,
                done.calls(),
                done.departureMinute(),
                duration,
                done.kmIfHome(),
                waiting(done),
                overtime(end),
                load(done.calls()),
                rested,
                costs.forDriver(driver).of(duration, overtime(end), done.kmIfHome()),
                List.of(),
                done.reloads().subList(0, last.trip() - 1));
    }

    private double overtime(double endMinute) {
        return Math.max(0, endMinute - driver.shiftEndMinute());
    }

    private double waiting(Past done) {
        return done.calls().stream()
                .mapToDouble(call -> Math.max(
                        0,
                        call.startMinute()
                                - call.arrivalMinute()
                                - driver.vehicle().parkingMinutes()))
                .sum();
    }

    private static double load(List<Route.Call> calls) {
        return calls.stream().mapToDouble(call -> call.stop().size()).sum();
    }
}
