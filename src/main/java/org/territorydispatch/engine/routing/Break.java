package org.territorydispatch.engine.routing;

/**
 * A driver's one break. It is taken between two stops, anywhere along the leg, and never during a service. A route
 * that is back by the break's latest start, or leaves only after it could have ended, holds none: the driver takes it
 * at the depot.
 *
 * @param start when the break may begin
 */
public record Break(double minutes, Window start) {}
