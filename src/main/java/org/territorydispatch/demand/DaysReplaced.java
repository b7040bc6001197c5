package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.Set;

/** History has replaced these days, or they were deleted: no plan that was committed for them is in force now. */
public record DaysReplaced(String depotId, Set<LocalDate> dates) {}
