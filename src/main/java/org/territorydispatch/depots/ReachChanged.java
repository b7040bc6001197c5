package org.territorydispatch.depots;

/** A depot has moved, or its longest shift now reaches another distance. */
public record ReachChanged(String depotId) {}
