package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Collectors;
import org.territorydispatch.depots.Weekday;
import org.territorydispatch.engine.routing.Relief;

/** A standing second driver. */
@Schema(name = "Relief", description = "Who has a route on its regular driver's days off")
public record ReliefView(
        @Schema(description = "The relief driver") String driver,

        @Schema(description = "The weekdays on which they have it, Monday first")
        List<Weekday> days) {

    static List<ReliefView> all(List<Relief> relief) {
        return relief.stream()
                .map(one -> new ReliefView(
                        one.driver(),
                        one.days().stream().map(Weekday::of).sorted().toList()))
                .toList();
    }

    Relief relief() {
        return new Relief(driver, days.stream().map(Weekday::dayOfWeek).collect(Collectors.toSet()));
    }
}
