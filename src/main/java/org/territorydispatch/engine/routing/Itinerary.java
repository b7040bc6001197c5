package org.territorydispatch.engine.routing;

import java.util.List;

/** A driver's stops by id, in the order driven. */
public record Itinerary(String driver, List<String> stops) {}
