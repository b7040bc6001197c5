package org.territorydispatch.depots;

/** A depot has a new set of cells. Cells that stops add by naming them do not count as that. */
public record CellsReplaced(String depotId) {}
