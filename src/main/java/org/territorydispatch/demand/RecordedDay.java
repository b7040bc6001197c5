package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.List;

/** One day of the record. */
public record RecordedDay(LocalDate date, List<RecordedStop> stops) {}
