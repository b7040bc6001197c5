package org.territorydispatch.depots;

/** A depot is about to go, with every row that refers to it. */
public record DepotDeleted(String depotId) {}
