package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.Figures;

/** How a plan differs from the one it is based on. Each figure is the new value less the old. */
public record PlanChanges(
        @Schema(description = "Stops of both plans whose driver differs")
        List<MovedStop> moved,

        @Schema(description = "Stops that the earlier plan did not know")
        List<String> added,

        @Schema(description = "Stops that the day no longer has")
        List<String> removed,

        double costMinutes,
        double durationMinutes,
        double distanceKm,
        int drivers) {

    /** A stop that changed hands. A driver is null where the stop was, or now is, unassigned. */
    public record MovedStop(
            String id,
            @Nullable String cell,
            @Nullable String from,
            @Nullable String to) {}

    static PlanChanges between(PlanView earlier, List<RouteView> routes, PlanSummary summary, DayFacts facts) {
        Map<String, String> before = RouteView.driverByStop(earlier.routes());
        Map<String, String> after = RouteView.driverByStop(routes);
        Set<String> known = new LinkedHashSet<>(before.keySet());
        earlier.unassigned().forEach(stop -> known.add(stop.id()));
        List<MovedStop> moved = new ArrayList<>();
        Set<String> present = new LinkedHashSet<>(facts.stops().keySet());
        present.addAll(facts.unlocated().keySet());
        for (String id : present) {
            if (known.contains(id) && !Objects.equals(before.get(id), after.get(id))) {
                Stop stop = facts.stops().get(id);
                moved.add(new MovedStop(id, stop == null ? null : stop.cell(), before.get(id), after.get(id)));
            }
        }
        PlanSummary old = earlier.summary();
        return new PlanChanges(
                moved,
                present.stream().filter(id -> !known.contains(id)).toList(),
                known.stream().filter(id -> !present.contains(id)).toList(),
                Figures.amount(summary.costMinutes() - old.costMinutes()),
                Figures.amount(summary.durationMinutes() - old.durationMinutes()),
                Figures.amount(summary.distanceKm() - old.distanceKm()),
                summary.drivers() - old.drivers());
    }
}
