package org.territorydispatch.plans;

import static org.territorydispatch.platform.Problem.quote;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Duty;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.InputErrors;

/** Checks a request's pins against the day and against each other. A conflict names both pins. */
final class PinChecks {
    private final DayFacts facts;
    private final Collection<String> absent;
    private final Collection<String> present;
    private final Map<String, Order> byCell = new LinkedHashMap<>();
    private final Map<String, Order> byStop = new LinkedHashMap<>();

    private record Order(String where, String driver) {}

    /** @param present those on duty in spite of their calendar */
    PinChecks(DayFacts facts, Collection<String> absent, Collection<String> present) {
        this.facts = facts;
        this.absent = absent;
        this.present = present;
    }

    /** The engine's pins, which are sound only if nothing was added to {@code errors}. */
    Pins check(List<Pin> pins, InputErrors errors) {
        for (int index = 0; index < pins.size(); index++) {
            add("pins[%d]".formatted(index), pins.get(index), errors);
        }
        byStop.forEach((stop, order) -> checkAgainstItsCell(stop, order, errors));
        return new Pins(drivers(byCell), drivers(byStop));
    }

    /**
     * Checks one pin by itself, and says whether it is sound.
     *
     * @param path what stands before a field's name in an error, such as {@code "pins[2]."}
     */
    boolean checkAlone(String path, Pin pin, InputErrors errors) {
        Map<String, String> faults = new LinkedHashMap<>();
        if ((pin.cell() == null) == (pin.stop() == null)) {
            faults.put(
                    "cell",
                    pin.cell() == null
                            ? "This is missing. Name a cell or a stop."
                            : "Both a cell and a stop are named. Name only one.");
        } else if (pin.cell() != null && !facts.cells().contains(pin.cell())) {
            faults.put(
                    "cell",
                    "%s is not a cell of this depot. GET /api/v1/depots/%s/cells lists them."
                            .formatted(quote(pin.cell()), facts.depot().id()));
        } else if (pin.stop() != null && !facts.stops().containsKey(pin.stop())) {
            faults.put("stop", facts.unknownStop(pin.stop()));
        }
        if (pin.driver() == null) {
            faults.put("driver", "This is missing. Name the driver who is to get it.");
        } else if (!facts.roster().containsKey(pin.driver())) {
            faults.put("driver", facts.unknownDriver(pin.driver()));
        } else if (absent.contains(pin.driver())) {
            faults.put(
                    "driver",
                    "%s cannot go to %s, who is among the absentDrivers. Choose a driver on duty."
                            .formatted(
                                    quote(pin.cell() == null ? pin.stop() : pin.cell()), facts.driver(pin.driver())));
        } else if (facts.duty(pin.driver()) != Duty.ON_DUTY && !present.contains(pin.driver())) {
            faults.put(
                    "driver",
                    "%s cannot go to %s, who %s. Choose a driver on duty, or plan with this one among the presentDrivers."
                            .formatted(
                                    quote(pin.cell() == null ? pin.stop() : pin.cell()),
                                    facts.driver(pin.driver()),
                                    facts.offDuty(pin.driver())));
        }
        faults.forEach((field, message) -> errors.add(path + field, message));
        return faults.isEmpty();
    }

    private void add(String where, @Nullable Pin pin, InputErrors errors) {
        if (pin == null) {
            errors.add(where, "This is null. Give a driver, and a cell or a stop.");
        } else if (pin.position() != null) {
            errors.add(
                    where + ".position",
                    "A pin binds the driver, and not the order. Leave this out, or move the stop once the plan is made.");
        } else if (checkAlone(where + ".", pin, errors) && pin.driver() != null) {
            var order = new Order(where, pin.driver());
            if (pin.cell() != null) {
                claim(byCell, "cell", pin.cell(), order, errors);
            } else if (pin.stop() != null) {
                claim(byStop, "stop", pin.stop(), order, errors);
            }
        }
    }

    private void claim(Map<String, Order> claims, String kind, String id, Order order, InputErrors errors) {
        Order earlier = claims.putIfAbsent(id, order);
        if (earlier != null && !earlier.driver().equals(order.driver())) {
            errors.add(
                    order.where(),
                    "This gives %s %s to %s, but %s gives it to %s. Remove one of the two."
                            .formatted(
                                    kind,
                                    quote(id),
                                    facts.driver(order.driver()),
                                    earlier.where(),
                                    facts.driver(earlier.driver())));
        }
    }

    private void checkAgainstItsCell(String stopId, Order order, InputErrors errors) {
        Stop stop = facts.stops().get(stopId);
        String cell = stop == null ? null : stop.cell();
        Order ofCell = byCell.get(cell);
        if (ofCell != null && !ofCell.driver().equals(order.driver())) {
            errors.add(
                    order.where(),
                    "This gives stop %s to %s, but %s gives its cell %s to %s. Remove one of the two, or split the cell by pinning its stops."
                            .formatted(
                                    quote(stopId),
                                    facts.driver(order.driver()),
                                    ofCell.where(),
                                    quote(cell),
                                    facts.driver(ofCell.driver())));
        }
    }

    private static Map<String, String> drivers(Map<String, Order> orders) {
        Map<String, String> drivers = new LinkedHashMap<>();
        orders.forEach((id, order) -> drivers.put(id, order.driver()));
        return drivers;
    }
}
