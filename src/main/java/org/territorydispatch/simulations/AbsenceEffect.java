package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.simulation.DayMeasures;
import org.territorydispatch.engine.studies.Comparison.Outcome;
import org.territorydispatch.platform.Figures;

/** A run without some drivers, less the same run with them, as daily means. */
record AbsenceEffect(
        @Schema(description = "Those who were away") List<String> drivers,

        @Schema(description = "Route minutes a day. They fall where stops are left over")
        double extraMinutes,

        @Schema(description = "Overtime a day") double extraOvertimeMinutes,
        @Schema(description = "Stops left over a day") double extraUnassigned,

        @Schema(description = "Routes a day: -1 if the others share the work, 0 if somebody steps in")
        double extraDrivers,

        @Schema(description = "The same in words") String message) {

    static AbsenceEffect of(List<String> absent, Map<String, String> names, Outcome without, Outcome with) {
        double minutes = without.minutes() - with.minutes();
        double overtime = without.overtimeMinutes() - with.overtimeMinutes();
        double unassigned =
                without.result().mean(DayMeasures::unassigned) - with.result().mean(DayMeasures::unassigned);
        List<String> called =
                absent.stream().map(id -> names.getOrDefault(id, id)).toList();
        return new AbsenceEffect(
                absent,
                Figures.amount(minutes),
                Figures.amount(overtime),
                Figures.amount(unassigned),
                Figures.amount(without.result().mean(DayMeasures::drivers)
                        - with.result().mean(DayMeasures::drivers)),
                "Without %s, %s.".formatted(Figures.names(called), Wording.absence(minutes, overtime, unassigned)));
    }
}
