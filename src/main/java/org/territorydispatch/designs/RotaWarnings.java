package org.territorydispatch.designs;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.territorydispatch.engine.cores.DesignProblem;
import org.territorydispatch.engine.cores.DriverShortage;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.platform.Warning;

/** Where a rota leaves work without a driver. */
final class RotaWarnings {
    static final String TOO_FEW_DRIVERS = "too-few-drivers";

    /** A message names at most this many core areas. */
    private static final int MOST_NAMED = 20;

    private RotaWarnings() {}

    static Warning tooFewDrivers(DriverShortage shortage) {
        return new Warning(
                TOO_FEW_DRIVERS,
                "On %ss %s on duty, and a usual %s needs about %d. Add it to more drivers' workdays."
                        .formatted(
                                name(shortage.day()),
                                switch (shortage.onDuty()) {
                                    case 0 -> "nobody is";
                                    case 1 -> "1 driver is";
                                    default -> shortage.onDuty() + " drivers are";
                                },
                                name(shortage.day()),
                                shortage.needed()));
    }

    /**
     * Names the core areas whose owner is off on a full working day, with no relief driver who is on the roster and
     * works that day.
     *
     * @param advice a sentence to end with
     */
    static Optional<Warning> noRelief(
            List<String> owners, Function<String, List<Relief>> reliefOf, DesignFacts facts, String advice) {
        DesignProblem problem = facts.problem();
        List<DayOfWeek> weekdays = problem.fullWeekdays();
        Set<String> roster = facts.roster();
        List<String> areas = new ArrayList<>();
        for (String owner : owners) {
            String days = weekdays.stream()
                    .filter(day -> roster.contains(owner) && !problem.worksOn(owner, day))
                    .filter(day -> reliefOf.apply(owner).stream()
                            .noneMatch(relief -> relief.days().contains(day)
                                    && roster.contains(relief.driver())
                                    && problem.worksOn(relief.driver(), day)))
                    .map(RotaWarnings::name)
                    .collect(Collectors.joining(", "));
            if (!days.isEmpty()) {
                areas.add("%s (%s)".formatted(facts.nameOf(owner), days));
            }
        }
        if (areas.isEmpty()) {
            return Optional.empty();
        }
        String named = areas.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (areas.size() > MOST_NAMED ? "; and %d more".formatted(areas.size() - MOST_NAMED) : "");
        return Optional.of(new Warning(
                "no-relief",
                "These drivers' core areas have no relief driver on their days off: %s. %s".formatted(named, advice)));
    }

    static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
