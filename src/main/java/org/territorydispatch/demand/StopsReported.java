package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.List;

/** These stops are newly delivered or failed. It is published in the transaction that stores them; a repeat has none. */
public record StopsReported(String depotId, LocalDate date, List<StopReport> stops) {}
