package org.territorydispatch.depots;

/** A depot's learning curve has changed. */
public record CurveChanged(String depotId) {}
