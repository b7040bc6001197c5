package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.Set;
import org.territorydispatch.engine.learning.Visit;

/**
 * What one recorded day means for learning.
 *
 * @param unattributed cells with a stop that the record credits to nobody
 */
public record DayVisits(LocalDate date, Set<Visit> visits, Set<String> unattributed) {}
