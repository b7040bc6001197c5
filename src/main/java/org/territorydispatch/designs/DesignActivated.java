package org.territorydispatch.designs;

/** Published inside the transaction that puts a design in use, unless it was in use already. */
public record DesignActivated(String depotId, String designId) {}
