package org.territorydispatch.depots;

/** The depot has begun or ceased to cut postcodes to their district. */
public record PostcodeCutChanged(String depotId) {}
