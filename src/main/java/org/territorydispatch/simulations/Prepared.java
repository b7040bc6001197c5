package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.platform.Warning;

/**
 * A scenario that is ready to run.
 *
 * @param deliveries by day, who served each of its stops and when; none unless the days are compared with the record
 * @param design the id of the stored design that gave its cores, if one did
 * @param timeFit the id of the time fit that it uses, if any
 * @param balance the depot's, like {@code minDrivers}
 * @param rosterPerDriverOnDuty above 1 where drivers have days off
 */
record Prepared(
        Scenario scenario,
        List<List<Delivery>> deliveries,
        @Nullable String design,
        @Nullable String timeFit,
        double balance,
        int minDrivers,
        double rosterPerDriverOnDuty,
        List<Warning> warnings) {

    static Prepared generated(Scenario scenario) {
        return new Prepared(scenario, List.of(), null, null, 0, 0, 1, List.of());
    }

    /** None for a generated depot. */
    List<LocalDate> dates() {
        return scenario.days().stream()
                .map(Workday::date)
                .filter(Objects::nonNull)
                .toList();
    }

    /** With the depot's settings that the simulation itself does not know. */
    PlanOptions asTheDepotPlans(PlanOptions options) {
        return options.withBalance(balance).withMinDrivers(minDrivers);
    }

    /** The warnings, and one more if only so many of the days were played. */
    List<Warning> warningsAfter(int days) {
        List<Warning> all = new ArrayList<>(warnings);
        if (days < scenario.days().size()) {
            all.add(new Warning(
                    "finished-early",
                    "The job was finished early, after %d of %d days."
                            .formatted(days, scenario.days().size())));
        }
        return all;
    }
}
