package org.territorydispatch.plans;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.CellExplanation.AlternativeDriver;
import org.territorydispatch.plans.DayReader.Morning;
import org.territorydispatch.plans.RouteView.RouteStop;
import org.territorydispatch.platform.Figures;

/** Prices the drivers who could take a cell instead, each by a move that is not stored, so that a real move agrees. */
record AlternativeDrivers(Moves moves, Morning morning, PlanView plan, CellRecord record) {
    /** Each is priced while the caller waits. */
    private static final int MOST_PRICED = 5;

    private static final int NEAREST_ROUTES = 3;

    /** Those who fit come first, and then the cheapest. Empty if the cell cannot be moved. */
    List<AlternativeDriver> priced(@Nullable String owner) {
        List<RouteStop> stops =
                plan.routes().stream().flatMap(this::stopsInCell).toList();
        DayFacts facts = Replan.of(morning.facts(), plan, plan.origin().now()).facts();
        if (stops.stream().allMatch(stop -> facts.done().containsKey(stop.id()))
                || Moves.routeOfALeaver(plan, facts).isPresent()) {
            return List.of();
        }
        return candidates(owner, stops).stream()
                .limit(MOST_PRICED)
                .map(this::price)
                .sorted(Comparator.comparing((AlternativeDriver other) -> !other.fits())
                        .thenComparingDouble(AlternativeDriver::extraCostMinutes))
                .toList();
    }

    /** The owner, the most frequent other visitor, the nearest routes, a driver without a route, and further routes. */
    private Set<String> candidates(@Nullable String owner, List<RouteStop> stops) {
        List<String> others = morning.facts().onDuty(plan.origin()).stream()
                .map(Driver::id)
                .filter(driver -> routeOf(driver).flatMap(this::stopsInCell).count() < stops.size())
                .sorted(Comparator.comparingInt(driver -> -record.visits(driver)))
                .toList();
        Point place = stops.get(0).place();
        List<String> nearestFirst = plan.routes().stream()
                .sorted(Comparator.comparingDouble(route -> kilometres(place, route)))
                .map(RouteView::driver)
                .filter(others::contains)
                .toList();
        Set<String> candidates = new LinkedHashSet<>();
        others.stream().filter(driver -> driver.equals(owner)).forEach(candidates::add);
        others.stream().filter(driver -> record.visits(driver) > 0).limit(1).forEach(candidates::add);
        nearestFirst.stream().limit(NEAREST_ROUTES).forEach(candidates::add);
        others.stream()
                .filter(driver -> !nearestFirst.contains(driver))
                .limit(1)
                .forEach(candidates::add);
        candidates.addAll(nearestFirst);
        return candidates;
    }

    private AlternativeDriver price(String driver) {
        PlanView moved =
                moves.move(morning, plan, new Pin(record.cell(), null, driver)).plan();
        double minutes = moved.summary().durationMinutes() - plan.summary().durationMinutes();
        List<String> exceeded = moved.violations().stream()
                .filter(violation -> violation.driver().equals(driver))
                .map(PlanView.LimitPassed::message)
                .toList();
        String explanation = "Giving it to %s would %s%s. %s%s"
                .formatted(
                        morning.facts().driver(driver),
                        change(minutes),
                        routeOf(driver).findAny().isEmpty() ? ", and they have no route yet" : "",
                        record.experience(driver),
                        exceeded.isEmpty() ? "" : " " + exceeded.get(0));
        return new AlternativeDriver(
                driver,
                morning.facts().driverNames().get(driver),
                Figures.amount(minutes),
                Figures.amount(moved.summary().costMinutes() - plan.summary().costMinutes()),
                Figures.fine(record.level(driver)),
                record.visits(driver),
                exceeded.isEmpty(),
                explanation);
    }

    /** The words after "would", such as "add 12 minutes". */
    static String change(double minutes) {
        long whole = Math.abs(Math.round(minutes));
        return whole == 0
                ? "take about as long"
                : "%s %d minute%s".formatted(minutes > 0 ? "add" : "save", whole, whole == 1 ? "" : "s");
    }

    private Stream<RouteView> routeOf(String driver) {
        return plan.routes().stream().filter(route -> route.driver().equals(driver));
    }

    private Stream<RouteStop> stopsInCell(RouteView route) {
        return route.stops().stream().filter(stop -> record.cell().equals(stop.cell()));
    }

    private static double kilometres(Point place, RouteView route) {
        return route.stops().stream()
                .mapToDouble(stop -> stop.place().kilometresTo(place))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
