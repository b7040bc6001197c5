package org.territorydispatch.designs;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.territorydispatch.engine.cores.BusyDayRoute;
import org.territorydispatch.engine.routing.Relief;

/**
 * A design's drivers beside its owners.
 *
 * @param relief by regular driver: the owner of a core area, or the driver of a busy-day route
 */
record DesignStaff(Map<String, List<Relief>> relief, List<BusyDayRoute> busyDayRoutes) {

    static DesignStaff of(DesignDocument design) {
        Map<String, List<Relief>> relief = new LinkedHashMap<>();
        design.coreAreas().forEach(core -> relief.put(core.driver(), engine(core.relief())));
        design.busyDayRoutes().forEach(route -> relief.put(route.driver(), engine(route.relief())));
        return new DesignStaff(
                relief,
                design.busyDayRoutes().stream().map(BusyDayRouteView::route).toList());
    }

    List<Relief> reliefOf(String regular) {
        return relief.getOrDefault(regular, List.of());
    }

    List<BusyDayRouteView> busyDayViews() {
        return busyDayRoutes.stream()
                .map(route -> BusyDayRouteView.of(route, reliefOf(route.driver())))
                .toList();
    }

    DesignStaff withRelief(String regular, List<Relief> others) {
        Map<String, List<Relief>> changed = new LinkedHashMap<>(relief);
        changed.put(regular, others);
        return new DesignStaff(changed, busyDayRoutes);
    }

    DesignStaff withoutBusyDayRoutes() {
        return new DesignStaff(relief, List.of());
    }

    DesignStaff withoutBusyDayRoutesOf(Set<String> drivers) {
        Map<String, List<Relief>> left = new LinkedHashMap<>(relief);
        busyDayRoutes.stream()
                .map(BusyDayRoute::driver)
                .filter(drivers::contains)
                .forEach(left::remove);
        return new DesignStaff(
                left,
                busyDayRoutes.stream()
                        .filter(route -> !drivers.contains(route.driver()))
                        .toList());
    }

    /** Under other ids. Follow it with {@link #around}, since two drivers may have become one. */
    DesignStaff renamed(UnaryOperator<String> driver, UnaryOperator<List<String>> cells) {
        Map<String, List<Relief>> changed = new LinkedHashMap<>();
        relief.forEach((regular, list) ->
                list.forEach(one -> changed.computeIfAbsent(driver.apply(regular), same -> new ArrayList<>())
                        .add(new Relief(driver.apply(one.driver()), one.days()))));
        return new DesignStaff(
                changed,
                busyDayRoutes.stream()
                        .map(route -> new BusyDayRoute(
                                driver.apply(route.driver()), cells.apply(route.cells()), route.shareOfDays()))
                        .toList());
    }

    /**
     * What is left of it once these drivers own the core areas. Nobody has two routes of their own, a regular driver is
     * nobody's relief, and on a weekday a route has one relief driver and a relief driver one route.
     */
    DesignStaff around(List<String> owners) {
        Set<String> regulars = new HashSet<>(owners);
        List<BusyDayRoute> routes = new ArrayList<>();
        for (BusyDayRoute route : busyDayRoutes) {
            if (regulars.add(route.driver())) {
                routes.add(route);
            }
        }
        Map<String, Set<DayOfWeek>> taken = new HashMap<>();
        Map<String, List<Relief>> kept = new LinkedHashMap<>();
        Stream.concat(owners.stream(), routes.stream().map(BusyDayRoute::driver))
                .forEach(regular -> kept.put(regular, freeRelief(regular, regulars, taken)));
        return new DesignStaff(kept, routes);
    }

    /** @param taken by relief driver, the weekdays that they have given so far; it gains those of this route */
    private List<Relief> freeRelief(String regular, Set<String> regulars, Map<String, Set<DayOfWeek>> taken) {
        Set<DayOfWeek> covered = EnumSet.noneOf(DayOfWeek.class);
        Map<String, Set<DayOfWeek>> days = new LinkedHashMap<>();
        for (Relief one : reliefOf(regular)) {
            Set<DayOfWeek> given = taken.computeIfAbsent(one.driver(), driver -> new HashSet<>());
            for (DayOfWeek day : one.days()) {
                if (!regulars.contains(one.driver()) && !given.contains(day) && covered.add(day)) {
                    given.add(day);
                    days.computeIfAbsent(one.driver(), driver -> new HashSet<>())
                            .add(day);
                }
            }
        }
        return days.entrySet().stream()
                .map(driver -> new Relief(driver.getKey(), driver.getValue()))
                .toList();
    }

    private static List<Relief> engine(List<ReliefView> relief) {
        return relief.stream().map(ReliefView::relief).toList();
    }
}
