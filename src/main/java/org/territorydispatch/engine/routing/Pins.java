package org.territorydispatch.engine.routing;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A dispatcher's orders: the driver of a cell, or of a stop. Every driver named must be on duty. A pinned stop takes
 * the rest of its cell along, unless other pins or that driver's limits forbid it. A pinned stop that its driver cannot
 * serve stays unassigned.
 */
public record Pins(Map<String, String> driverByCell, Map<String, String> driverByStop) {
    public static final Pins NONE = new Pins(Map.of(), Map.of());

    /** The driver whom the stop or its cell is pinned to, if any. */
    public @Nullable String driverOf(Stop stop) {
        String own = driverByStop.get(stop.id());
        return own != null || stop.cell() == null ? own : driverByCell.get(stop.cell());
    }
}
