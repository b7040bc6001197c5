package org.territorydispatch.depots;

import jakarta.persistence.Embeddable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotSettings.DepotCosts;
import org.territorydispatch.engine.routing.Costs;

/** The columns of a depot that shape its plans beyond shifts and vans. */
@Embeddable
record PlanningRules(
        double maxLateMinutes,
        double lateFactor,
        @Nullable Double splitCellMinutes,
        double parkingMinutes,
        boolean leaveAtShiftStart,
        double balance,
        @Nullable Integer minDrivers,
        @Nullable Double hourConsistency,
        double slackMinutes) {

    /** Of use only if {@code checks} hears of no fault. */
    static PlanningRules of(DepotSettings given, FieldChecks checks) {
        DepotCosts costs = Objects.requireNonNullElse(given.costs(), new DepotCosts(null, null, null));
        int day = WorkingHours.DAY_MINUTES;
        return new PlanningRules(
                checks.number("maxLateMinutes", given.maxLateMinutes(), 0, day, 0),
                checks.number(
                        "costs.lateFactor",
                        costs.lateFactor(),
                        0,
                        FieldChecks.MOST_MINUTES,
                        Costs.DEFAULT.lateFactor()),
                checks.number("costs.splitCellMinutes", costs.splitCellMinutes(), 0, FieldChecks.MOST_MINUTES),
                checks.number("parkingMinutes", given.parkingMinutes(), 0, day, 0),
                Boolean.TRUE.equals(given.leaveAtShiftStart()),
                checks.number("balance", given.balance(), 0, 1, 0),
                checks.whole("minDrivers", given.minDrivers(), 0, 1_000_000),
                checks.number("hourConsistency", given.hourConsistency(), 0, 1),
                checks.number("slackMinutes", given.slackMinutes(), 0, day, 0));
    }
}
