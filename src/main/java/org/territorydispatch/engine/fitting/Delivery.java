package org.territorydispatch.engine.fitting;

import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Stop;

/**
 * A stop of a recorded day.
 *
 * @param driver null if the record credits it to nobody
 * @param minute when it was served, on the clock of the stop's window; null if that is not known
 */
public record Delivery(
        Stop stop, @Nullable String driver, @Nullable Double minute) {}
