package org.territorydispatch.demand;

import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Spelling;
import org.territorydispatch.platform.Warning;

/** Finds what an upload's stops ask for that no van or driver has, or that cannot be done in time. */
final class UnmetNeeds {
    /** Enough to name in a warning, and little enough to keep for any upload. */
    private static final int MOST_NAMES = 100;

    private final Depot depot;
    private final Set<String> loads = new TreeSet<>();
    private final Set<String> skills = new TreeSet<>();
    private final Tally readyTooLate = new Tally();

    UnmetNeeds(Depot depot) {
        this.depot = depot;
    }

    void add(Parcel parcel) {
        StopNeeds needs = parcel.stop().needs();
        if (needs.equals(StopNeeds.NONE)) {
            return;
        }
        collect(needs.loadNames(), depot.fleet().capacityNames(), loads);
        collect(StopNeeds.orEmpty(needs.skills()).stream(), depot.fleet().skills(), skills);
        double ready = depot.hours().window(needs.readyAt(), null).startMinute();
        double late = Objects.requireNonNullElse(needs.maxLateMinutes(), depot.maxLateMinutes());
        if (parcel.stop().windows().stream()
                .allMatch(window ->
                        depot.hours().window(window.start(), window.end()).endMinute() + late < ready)) {
            readyTooLate.add(() -> "%s, stop %s"
                    .formatted(parcel.where(), Problem.quote(parcel.stop().id())));
        }
    }

    Stream<Warning> warnings() {
        return Stream.of(
                        warning(
                                "unknown-load",
                                "No van has a capacity for the loads %s, so they limit nothing.%s Add them to the capacities of the depot or its drivers.",
                                loads,
                                depot.fleet().capacityNames()),
                        warning(
                                "unknown-skill",
                                "No driver on the roster has the skills %s, so stops that need them stay unassigned.%s Add them to a driver's skills.",
                                skills,
                                depot.fleet().skills()),
                        readyTooLate.warning(
                                "ready-after-window",
                                "Give an earlier readyAt or a later window. Stops that no plan can serve, since their parcel reaches the depot after their last window"))
                .flatMap(warnings -> warnings);
    }

    private static void collect(Stream<String> names, Set<String> known, Set<String> unknown) {
        names.filter(name -> !known.contains(name) && unknown.size() < MOST_NAMES)
                .forEach(unknown::add);
    }

    private static Stream<Warning> warning(String code, String message, Set<String> unknown, Set<String> known) {
        return unknown.stream()
                .limit(1)
                .map(first -> new Warning(
                        code,
                        message.formatted(Figures.names(unknown), Spelling.suggestion(first, new TreeSet<>(known)))));
    }
}
