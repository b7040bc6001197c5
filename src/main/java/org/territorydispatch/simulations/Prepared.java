package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.platform.Warning;

/**
 * A scenario that is ready to run.
 *
 * @param dates of its days; none for a generated depot
 * @param design the id of the stored design that gave its cores, if one did
 */
record Prepared(
        Scenario scenario, List<LocalDate> dates, @Nullable String design, List<Warning> warnings) {}
