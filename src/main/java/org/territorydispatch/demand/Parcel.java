package org.territorydispatch.demand;

import java.time.LocalDate;

/**
 * One row of an upload. Several may turn out to be one stop.
 *
 * @param where the row as the user sees it
 */
record Parcel(LocalDate date, String where, StopRow stop) {}
