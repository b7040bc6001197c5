package org.territorydispatch.plans;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopFacts;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Duty;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.designs.ActiveDesign;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.times.DepotTimes;

/**
 * What is stored about a day, all read at one moment.
 *
 * @param stops those that have a place, by id, in their stored order
 * @param unlocated by id, why each of the other stops has no place
 * @param coarse the stops for which the geocoder found only a street or an area
 * @param done by id, the stops with a place that actuals report as delivered or failed
 * @param doneByNobody by id, those that are reported so while no driver is known for them
 * @param roster by id, in its order, whatever their calendars say
 * @param rota the same drivers with their calendars, for any date
 * @param driverNames by id, for those who have one
 */
record DayFacts(
        Depot depot,
        LocalDate date,
        Map<String, Stop> stops,
        Map<String, String> unlocated,
        List<String> coarse,
        Map<String, DoneStop> done,
        Map<String, StopFacts> doneByNobody,
        long stopsVersion,
        Map<String, Driver> roster,
        Roster rota,
        Map<String, String> driverNames,
        Set<String> cells,
        @Nullable ActiveDesign design,
        DepotTimes times) {

    Map<String, String> coreOwners() {
        return design == null ? Map.of() : design.owners();
    }

    Outlook outlook() {
        return design == null ? Outlook.NONE : design.outlook();
    }

    @Nullable
    String designId() {
        return design == null ? null : design.id();
    }

    @Nullable
    String timeFitId() {
        return times.fitId();
    }

    DayClock clock() {
        return depot.clock(date);
    }

    /** @param present those who work in spite of their calendar */
    List<Driver> onDuty(Collection<String> absent, Collection<String> present) {
        return roster.values().stream()
                .filter(driver -> !absent.contains(driver.id()))
                .filter(driver -> duty(driver.id()) == Duty.ON_DUTY || present.contains(driver.id()))
                .toList();
    }

    List<Driver> onDuty(PlanOrigin origin) {
        return onDuty(origin.absentDrivers(), origin.presentDrivers());
    }

    /** These drivers, each once and in the roster's order. One who has left the roster has the depot's terms. */
    List<Driver> named(Stream<String> ids) {
        Set<String> wanted = ids.collect(Collectors.toCollection(TreeSet::new));
        List<String> leavers =
                wanted.stream().filter(id -> !roster.containsKey(id)).toList();
        return Stream.concat(
                        roster.values().stream().filter(driver -> wanted.contains(driver.id())),
                        times.drivers(rota.named(date, leavers)).stream())
                .toList();
    }

    Duty duty(String driver) {
        return rota.calendar(driver).dutyOn(date);
    }

    /** Why the calendar keeps a driver away, to follow their name. */
    String offDuty(String driver) {
        return switch (duty(driver)) {
            case DAY_OFF ->
                "does not work on %ss".formatted(date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH));
            case NOT_EMPLOYED -> "is not employed on " + date;
            case ABSENT, ON_DUTY -> "is absent";
        };
    }

    /** The day once its vans are out. The depot's slack is then there to be used. */
    DayFacts underWay() {
        Roster whole = rota.withoutSlack();
        return new DayFacts(
                depot,
                date,
                stops,
                unlocated,
                coarse,
                done,
                doneByNobody,
                stopsVersion,
                byId(times.drivers(whole.drivers(date)), Driver::id),
                whole,
                driverNames,
                cells,
                design,
                times);
    }

    /** The day as if it had only these of its stops. */
    DayFacts withOnly(Set<String> ids) {
        Map<String, Stop> some = new LinkedHashMap<>(stops);
        some.keySet().retainAll(ids);
        return with(some, done);
    }

    DayFacts withDone(Map<String, DoneStop> others) {
        return with(stops, others);
    }

    private DayFacts with(Map<String, Stop> someStops, Map<String, DoneStop> otherDone) {
        Map<String, DoneStop> someDone = new LinkedHashMap<>(otherDone);
        someDone.keySet().retainAll(someStops.keySet());
        return new DayFacts(
                depot,
                date,
                someStops,
                unlocated,
                coarse,
                someDone,
                doneByNobody,
                stopsVersion,
                roster,
                rota,
                driverNames,
                cells,
                design,
                times);
    }

    boolean hasActuals() {
        return !done.isEmpty() || !doneByNobody.isEmpty();
    }

    /** A driver in a message: by name if they have one, and with the id if they share it. */
    String driver(String id) {
        String name = driverNames.get(id);
        if (name == null || name.isBlank()) {
            return Problem.quote(id);
        }
        boolean shared = Collections.frequency(driverNames.values(), name) > 1;
        return Problem.quote(name) + (shared ? " (%s)".formatted(Problem.quote(id)) : "");
    }

    String unknownDriver(@Nullable String id) {
        return "%s is not on the roster. Check the id, or add the driver with PUT /api/v1/depots/%s/drivers."
                .formatted(Problem.quote(id), depot.id());
    }

    /** Why an id is not among {@link #stops}. */
    String unknownStop(@Nullable String id) {
        if (unlocated.containsKey(id)) {
            return "Stop %s has no place yet, so no route can hold it. %s"
                    .formatted(Problem.quote(id), unlocated.get(id));
        }
        return "%s is not a stop of %s. GET /api/v1/depots/%s/days/%s/stops lists them."
                .formatted(Problem.quote(id), date, depot.id(), date);
    }

    static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        Map<String, T> byId = new LinkedHashMap<>();
        items.forEach(item -> byId.put(id.apply(item), item));
        return byId;
    }
}
