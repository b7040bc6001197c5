package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a stop asks of a van and its driver beyond a size and one window.
 *
 * @param loads what is delivered beside the size, by the names of the vans' further capacities
 * @param pickupSize what is collected; it stays aboard until the depot
 * @param pickupLoads the same, by name
 * @param skills the driver needs all of them
 * @param windows several times at which service may start, or none if the stop's own window is all there is. They are
 *     kept in order, and those that overlap are joined
 * @param maxLateMinutes how long after a window service may still start, at {@link Costs#lateFactor} a minute
 * @param readyMinute when the parcel is at the depot; negative infinity if it is there from the start
 * @param aboard whether the parcel is already on a van that is {@link UnderWay}
 */
public record Needs(
        Map<String, Double> loads,
        double pickupSize,
        Map<String, Double> pickupLoads,
        Set<String> skills,
        List<Window> windows,
        double maxLateMinutes,
        double readyMinute,
        boolean aboard) {
    public static final Needs NONE =
            new Needs(Map.of(), 0, Map.of(), Set.of(), List.of(), 0, Double.NEGATIVE_INFINITY, false);

    public Needs {
        loads = Map.copyOf(loads);
        pickupLoads = Map.copyOf(pickupLoads);
        skills = Set.copyOf(skills);
        windows = joined(windows);
    }

    /** Whether anything is collected. */
    public boolean collects() {
        return pickupSize > 0 || pickupLoads.values().stream().anyMatch(load -> load > 0);
    }

    /** Whether the parcel reaches the depot only during the day. */
    public boolean arrivesLate() {
        return readyMinute > Double.NEGATIVE_INFINITY;
    }

    public Needs withLoads(Map<String, Double> other) {
        return new Needs(other, pickupSize, pickupLoads, skills, windows, maxLateMinutes, readyMinute, aboard);
    }

    public Needs withPickupSize(double other) {
        return new Needs(loads, other, pickupLoads, skills, windows, maxLateMinutes, readyMinute, aboard);
    }

    public Needs withPickupLoads(Map<String, Double> other) {
        return new Needs(loads, pickupSize, other, skills, windows, maxLateMinutes, readyMinute, aboard);
    }

    public Needs withSkills(Set<String> other) {
        return new Needs(loads, pickupSize, pickupLoads, other, windows, maxLateMinutes, readyMinute, aboard);
    }

    public Needs withWindows(List<Window> other) {
        return new Needs(loads, pickupSize, pickupLoads, skills, other, maxLateMinutes, readyMinute, aboard);
    }

    public Needs withMaxLateMinutes(double other) {
        return new Needs(loads, pickupSize, pickupLoads, skills, windows, other, readyMinute, aboard);
    }

    public Needs withReadyMinute(double other) {
        return new Needs(loads, pickupSize, pickupLoads, skills, windows, maxLateMinutes, other, aboard);
    }

    public Needs withAboard(boolean other) {
        return new Needs(loads, pickupSize, pickupLoads, skills, windows, maxLateMinutes, readyMinute, other);
    }

    private static List<Window> joined(List<Window> windows) {
        if (windows.size() < 2) {
            return List.copyOf(windows);
        }
        List<Window> joined = new ArrayList<>();
        for (Window window : windows.stream()
                .sorted(Comparator.comparingDouble(Window::startMinute))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && window.startMinute() <= joined.get(last).endMinute()) {
                Window before = joined.get(last);
                joined.set(last, new Window(before.startMinute(), Math.max(before.endMinute(), window.endMinute())));
            } else {
                joined.add(window);
            }
        }
        return List.copyOf(joined);
    }
}
