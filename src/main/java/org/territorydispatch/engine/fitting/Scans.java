package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;

/** Puts a day's deliveries in the order in which each driver made them. */
final class Scans {
    /** With more of a route's stops untimed, too many of its gaps would hide a stop. */
    private static final double LEAST_TIMED_SHARE = 0.9;
    /** A stop served this soon after its window opened was probably waited for. */
    private static final double WAIT_SLACK_MINUTES = 2;

    /** @param index the delivery's position in its day */
    record Scan(int index, Stop stop, double minute) {}

    private Scans() {}

    /** By driver, for those who timed nearly all their stops. */
    static SortedMap<String, List<Scan>> routes(List<Delivery> day) {
        SortedMap<String, List<Scan>> routes = new TreeMap<>();
        var served = new TreeMap<String, Integer>();
        for (int index = 0; index < day.size(); index++) {
            Delivery delivery = day.get(index);
            if (delivery.driver() == null) {
                continue;
            }
            served.merge(delivery.driver(), 1, Integer::sum);
            if (delivery.minute() != null) {
                routes.computeIfAbsent(delivery.driver(), driver -> new ArrayList<>())
                        .add(new Scan(index, delivery.stop(), delivery.minute()));
            }
        }
        routes.entrySet()
                .removeIf(
                        route -> route.getValue().size() < LEAST_TIMED_SHARE * served.getOrDefault(route.getKey(), 0));
        routes.values()
                .forEach(route -> route.sort(Comparator.comparingDouble(Scan::minute)
                        .thenComparing(scan -> scan.stop().id())));
        return routes;
    }

    /** Whether the driver seems to have waited between the two scans for the second stop's window to open. */
    static boolean waited(Scan from, Scan to, boolean timesMarkEnd) {
        double serviceStart = to.minute() - (timesMarkEnd ? to.stop().serviceMinutes() : 0);
        return Stream.concat(Stream.of(to.stop().window()), to.stop().needs().windows().stream())
                .mapToDouble(Window::startMinute)
                .anyMatch(opens -> opens > from.minute() && Math.abs(serviceStart - opens) <= WAIT_SLACK_MINUTES);
    }
}
