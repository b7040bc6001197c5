package org.territorydispatch.times;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.routing.Stop;

/** Reads a recorded day for the fits. */
public final class ScannedDays {
    private ScannedDays() {}

    /** A stop out of reach has a wrong place, so it counts as a visit and gives no time. */
    public static List<Delivery> deliveries(RecordedDay day, DayClock clock) {
        return day.stops().stream()
                .map(stop -> new Delivery(
                        stop.stop(),
                        stop.driver(),
                        stop.servedAt() == null || stop.outOfReach() ? null : clock.minuteOf(stop.servedAt())))
                .toList();
    }

    public static List<Stop> stops(RecordedDay day) {
        return day.stops().stream().map(RecordedStop::stop).toList();
    }

    /** The ids of those who drove, sorted. */
    public static List<String> drivers(RecordedDay day) {
        return day.stops().stream()
                .flatMap(stop -> Stream.ofNullable(stop.driver()))
                .distinct()
                .sorted()
                .toList();
    }

    static boolean hasTimes(RecordedDay day) {
        return day.stops().stream().anyMatch(stop -> stop.driver() != null && stop.servedAt() != null);
    }

    static Set<String> ownService(RecordedDay day) {
        return day.stops().stream()
                .filter(RecordedStop::ownServiceMinutes)
                .map(stop -> stop.stop().id())
                .collect(Collectors.toSet());
    }
}
