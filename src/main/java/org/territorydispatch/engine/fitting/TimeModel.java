package org.territorydispatch.engine.fitting;

/** A depot's own times, as a stranger would take them: levels apply on top. */
public record TimeModel(ServiceTimes service, LegTimes legs, Paces paces) {}
