package org.territorydispatch.engine.travel;

import java.util.List;

/** A source of travel times: straight lines, or roads. */
public interface TravelModel {
    /** Travel among these places, numbered as listed. The first is the depot. */
    Travel between(List<Point> places);
}
