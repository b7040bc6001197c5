package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.plans.RouteView.RouteStop;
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
        int drivers,

        @Schema(description = "Open stops whose order changed on their route: the fewest that explain the new order")
        List<String> resequenced,

        @Schema(description = "Open stops whose service now starts more than 15 minutes earlier or later")
        List<String> retimed) {

    private static final Duration RETIMED = Duration.ofMinutes(15);

    /** Older plans have neither list. */
    @JsonCreator
    public PlanChanges {
        resequenced = resequenced == null ? List.of() : resequenced;
        retimed = retimed == null ? List.of() : retimed;
    }

    public PlanChanges(
            List<MovedStop> moved,
            List<String> added,
            List<String> removed,
            double costMinutes,
            double durationMinutes,
            double distanceKm,
            int drivers) {
        this(moved, added, removed, costMinutes, durationMinutes, distanceKm, drivers, List.of(), List.of());
    }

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
        Map<String, RouteStop> planned = new LinkedHashMap<>();
        earlier.routes().forEach(route -> route.stops().forEach(stop -> planned.put(stop.id(), stop)));
        planned.keySet().removeAll(facts.done().keySet());
        PlanSummary old = earlier.summary();
        return new PlanChanges(
                moved,
                present.stream().filter(id -> !known.contains(id)).toList(),
                known.stream().filter(id -> !present.contains(id)).toList(),
                Figures.amount(summary.costMinutes() - old.costMinutes()),
                Figures.amount(summary.durationMinutes() - old.durationMinutes()),
                Figures.amount(summary.distanceKm() - old.distanceKm()),
                summary.drivers() - old.drivers(),
                resequenced(planned.keySet(), before, routes),
                routes.stream()
                        .flatMap(route -> route.stops().stream())
                        .filter(stop -> isRetimed(planned.get(stop.id()), stop))
                        .map(RouteStop::id)
                        .toList());
    }

    private static boolean isRetimed(@Nullable RouteStop before, RouteStop after) {
        return before != null
                && Duration.between(before.serviceStart(), after.serviceStart())
                                .abs()
                                .compareTo(RETIMED)
                        > 0;
    }

    /** @param open the earlier plan's open stops, in its order */
    private static List<String> resequenced(
            Set<String> open, Map<String, String> driverBefore, List<RouteView> routes) {
        Map<String, Integer> rank = new HashMap<>();
        open.forEach(id -> rank.put(id, rank.size()));
        List<String> changed = new ArrayList<>();
        for (RouteView route : routes) {
            List<String> stayed = route.stops().stream()
                    .map(RouteStop::id)
                    .filter(id -> open.contains(id) && route.driver().equals(driverBefore.get(id)))
                    .toList();
            BitSet inOrder = longestRisingSubsequence(
                    stayed.stream().mapToInt(id -> rank.getOrDefault(id, 0)).toArray());
            IntStream.range(0, stayed.size()).filter(at -> !inOrder.get(at)).forEach(at -> changed.add(stayed.get(at)));
        }
        return changed;
    }

    /** Its positions among these distinct values, by patience sorting. */
    static BitSet longestRisingSubsequence(int[] values) {
        // Of the rising subsequences of length n + 1 so far, the one with the lowest end has lastValue[n], at
        // lastAt[n].
        int[] lastValue = new int[values.length];
        int[] lastAt = new int[values.length];
        int[] previous = new int[values.length];
        int longest = 0;
        for (int at = 0; at < values.length; at++) {
            int length = -Arrays.binarySearch(lastValue, 0, longest, values[at]) - 1;
            previous[at] = length == 0 ? -1 : lastAt[length - 1];
            lastValue[length] = values[at];
            lastAt[length] = at;
            longest = Math.max(longest, length + 1);
        }
        var positions = new BitSet();
        for (int at = longest == 0 ? -1 : lastAt[longest - 1]; at >= 0; at = previous[at]) {
            positions.set(at);
        }
        return positions;
    }
}
