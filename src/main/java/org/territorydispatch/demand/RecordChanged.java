package org.territorydispatch.demand;

import java.time.LocalDate;

/** Who served which cell may have changed, on this date and later ones. */
public record RecordChanged(String depotId, LocalDate from) {}
