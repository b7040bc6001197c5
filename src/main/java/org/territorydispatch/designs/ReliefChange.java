package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Weekday;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/** A request to set one route's relief drivers. */
record ReliefChange(
        @Schema(description = "The owner of a core area, or the driver of a busy-day route") @Nullable
        String driver,

        @Schema(description = "All its relief drivers, at most seven. An empty list leaves it none") @Nullable
        List<Entry> relief) {

    /** One relief driver. */
    @Schema(name = "ReliefEntry")
    record Entry(
            @Schema(description = "A driver with no core area. One with a busy-day route gives it up") @Nullable
            String driver,

            @Schema(description = "The weekdays on which they have the route. Default: its driver's days off") @Nullable
            List<Weekday> days) {}

    /** The staff with this change. Answers 422 if it cannot be kept to. */
    DesignStaff appliedTo(DesignStaff staff, DesignFacts facts) {
        if (driver == null || !staff.relief().containsKey(driver)) {
            throw Problem.invalid(
                    "driver",
                    "%s Choose one of %s."
                            .formatted(
                                    driver == null
                                            ? "This is missing."
                                            : Problem.quote(driver)
                                                    + " has no core area or busy-day route in this design.",
                                    Figures.names(List.copyOf(staff.relief().keySet()))));
        }
        if (relief == null || relief.size() > DayOfWeek.values().length) {
            throw Problem.invalid("relief", "Give a list of up to seven drivers with their days, or [] for none.");
        }
        var errors = new InputErrors();
        Set<String> named = relief.stream()
                .map(Entry::driver)
                .filter(id -> id != null && !id.equals(driver))
                .collect(Collectors.toSet());
        DesignStaff others = staff.withoutBusyDayRoutesOf(named).withRelief(driver, List.of());
        List<Relief> chosen = new ArrayList<>();
        for (int at = 0; at < relief.size(); at++) {
            String where = "relief[%d]".formatted(at);
            var one = new Relief(
                    Objects.requireNonNullElse(relief.get(at).driver(), ""), daysOf(relief.get(at), driver, facts));
            checkDriver(where + ".driver", one.driver(), others, chosen, facts, errors);
            checkDays(where + ".days", one, others, chosen, facts, errors);
            chosen.add(one);
        }
        errors.throwIfAny();
        return others.withRelief(driver, chosen);
    }

    private static Set<DayOfWeek> daysOf(Entry entry, String regular, DesignFacts facts) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        if (entry.days() == null) {
            days.addAll(facts.problem().fullWeekdays());
            days.removeIf(day -> facts.problem().worksOn(regular, day));
        } else {
            entry.days().forEach(day -> days.add(day.dayOfWeek()));
        }
        return days;
    }

    private static void checkDriver(
            String where, String id, DesignStaff staff, List<Relief> earlier, DesignFacts facts, InputErrors errors) {
        if (id.isEmpty()) {
            errors.add(where, "This is missing. Give the id of a driver.");
        } else if (staff.relief().containsKey(id)) {
            errors.add(where, facts.nameOf(id) + " has a route of their own. Choose a driver who has none.");
        } else if (earlier.stream().anyMatch(other -> other.driver().equals(id))) {
            errors.add(where, facts.nameOf(id) + " is listed twice. Give all their days in one entry.");
        } else {
            DesignBrief.checkDriver(where, id, facts.roster(), errors);
        }
    }

    private static void checkDays(
            String where, Relief one, DesignStaff staff, List<Relief> earlier, DesignFacts facts, InputErrors errors) {
        if (one.days().isEmpty()) {
            errors.add(where, "Give at least one weekday, such as [\"sat\"].");
        }
        String name = facts.nameOf(one.driver());
        for (DayOfWeek day : one.days().stream().sorted().toList()) {
            String days = RotaWarnings.name(day) + "s";
            if (earlier.stream().anyMatch(other -> other.days().contains(day))) {
                errors.add(where, "The route has two relief drivers on %s. Keep one of them.".formatted(days));
            } else if (facts.calendarsGiven() && !facts.problem().worksOn(one.driver(), day)) {
                errors.add(
                        where,
                        "%s does not work on %s. Change their workdays, or leave that day out.".formatted(name, days));
            }
            staff.relief().forEach((regular, list) -> {
                if (list.stream()
                        .anyMatch(other -> other.driver().equals(one.driver())
                                && other.days().contains(day))) {
                    errors.add(
                            where,
                            "%s already stands in for %s on %s. Change that route's relief first."
                                    .formatted(name, facts.nameOf(regular), days));
                }
            });
        }
    }
}
