package org.territorydispatch.demand;

import java.time.LocalTime;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;

/** The one place that turns a stored stop into the engine's, and back. */
final class EngineStops {
    private EngineStops() {}

    /** Only for a stop that is {@link StopRow#located}. What it leaves out is taken from the depot. */
    static Stop of(StopRow row, Depot depot, DayClock clock) {
        var stop = new Stop(
                row.id(),
                row.place(),
                row.membership().cell(),
                row.serviceMinutes(depot),
                row.size(),
                clock.window(row.windowStart(), row.windowEnd()),
                row.priority());
        StopNeeds given = row.needs();
        double late = row.hasWindow() ? Objects.requireNonNullElse(given.maxLateMinutes(), depot.maxLateMinutes()) : 0;
        if (late == 0 && given.equals(StopNeeds.NONE)) {
            return stop;
        }
        var needs = new Needs(
                StopNeeds.orEmpty(given.loads()),
                Objects.requireNonNullElse(given.pickupSize(), 0.0),
                StopNeeds.orEmpty(given.pickupLoads()),
                Set.copyOf(StopNeeds.orEmpty(given.skills())),
                StopNeeds.orEmpty(given.windows()).stream()
                        .map(window -> clock.window(window.start(), window.end()))
                        .toList(),
                late,
                clock.window(given.readyAt(), null).startMinute(),
                false);
        return needs.equals(Needs.NONE) ? stop : stop.withNeeds(needs);
    }

    /** The stop as a request would have sent it. Its cell counts as named. */
    static StopRow row(Stop stop, StopRow.Delivery delivery, DayClock clock) {
        Needs needs = stop.needs();
        ClockWindow one = shown(needs.windows().isEmpty() ? stop.window() : Window.ANY_TIME, clock);
        return new StopRow(
                stop.id(),
                StopRow.Site.sent(stop.place()),
                StopRow.Membership.naming(stop.cell()),
                stop.serviceMinutes(),
                stop.size(),
                one.start(),
                one.end(),
                stop.priority(),
                new StopNeeds(
                                new TreeMap<>(needs.loads()),
                                needs.pickupSize() == 0 ? null : needs.pickupSize(),
                                new TreeMap<>(needs.pickupLoads()),
                                needs.skills().stream().sorted().toList(),
                                needs.windows().stream()
                                        .map(window -> shown(window, clock))
                                        .toList(),
                                needs.maxLateMinutes() == 0 ? null : needs.maxLateMinutes(),
                                shown(needs.readyMinute(), clock),
                                null)
                        .orNone(),
                StopDetails.NONE,
                delivery);
    }

    private static ClockWindow shown(Window window, DayClock clock) {
        return new ClockWindow(shown(window.startMinute(), clock), shown(window.endMinute(), clock));
    }

    private static @Nullable LocalTime shown(double minute, DayClock clock) {
        return Double.isInfinite(minute)
                ? null
                : clock.timeAt(minute).toLocalTime().withNano(0);
    }
}
