package org.territorydispatch.designs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.territorydispatch.engine.cores.CoreArea;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.cores.Territory;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;

/** What a manager should know about a new design. */
final class DesignWarnings {
    private static final int ENOUGH_DAYS = 10;

    private DesignWarnings() {}

    /** @param ofTimes where the depot's times are far from its record */
    static List<Warning> of(Design design, DesignOptions options, DesignFacts facts, List<Warning> ofTimes) {
        List<Warning> warnings = new ArrayList<>();
        int days = facts.dates().size();
        if (days == 0) {
            warnings.add(
                    new Warning(
                            "no-history",
                            "There is no history, so the design rests on the cells' own figures and takes their days as independent."));
        } else if (days < ENOUGH_DAYS) {
            warnings.add(new Warning(
                    "short-history",
                    "The history has only %d day%s, which shows little of how days vary. Design again after %d or more."
                            .formatted(days, days == 1 ? "" : "s", ENOUGH_DAYS)));
        }
        addCount(
                warnings,
                design.coreAreas().size(),
                options,
                facts.problem().drivers().size());
        if (facts.problem().curve().limit() == 1) {
            warnings.add(new Warning(
                    "learning-off",
                    "The depot's learning limit is 1, so a core area saves no time and fewer cells are put in one."));
        }
        if (!design.unreachableCells().isEmpty()) {
            warnings.add(new Warning(
                    "unreachable-cells",
                    "No driver can get to the centre of these cells and back within a shift, so they are unassigned: %s."
                            .formatted(Figures.names(design.unreachableCells()))));
        }
        if (!design.oversizedCells().isEmpty()) {
            warnings.add(new Warning(
                    "oversized-cells",
                    "On busy days each of these cells is too much for one driver, so they are unassigned: %s. Use smaller cells."
                            .formatted(Figures.names(design.oversizedCells()))));
        }
        for (CoreArea core : design.coreAreas()) {
            if (!core.fits()) {
                warnings.add(new Warning(
                        "overloaded-core",
                        overloaded(core, facts)
                                + " Give the driver fewer or smaller cells, or a longer shift or larger van."));
            }
            missingSkills(core, facts, " Move those cells to a driver who has them.")
                    .ifPresent(warnings::add);
        }
        if (facts.calendarsGiven()) {
            design.shortages().forEach(shortage -> warnings.add(RotaWarnings.tooFewDrivers(shortage)));
        }
        RotaWarnings.noRelief(
                        design.territories().stream().map(Territory::driver).toList(),
                        design.outlook()::reliefOf,
                        facts,
                        "Put more drivers on duty on those days, or design with fewer coreAreas.")
                .ifPresent(warnings::add);
        warnings.addAll(ofTimes);
        return warnings;
    }

    static String overloaded(CoreArea core, DesignFacts facts) {
        return "The core area of %s exceeds their shift or van on about %s of days."
                .formatted(facts.nameOf(core.territory().driver()), percent(core.overloadProbability()));
    }

    static Optional<Warning> missingSkills(CoreArea core, DesignFacts facts, String advice) {
        String driver = core.territory().driver();
        return core.missingSkills().isEmpty() || !facts.roster().contains(driver)
                ? Optional.empty()
                : Optional.of(new Warning(
                        "missing-skills",
                        "On most days, cells in the core area of %s need skills that this driver lacks: %s.%s"
                                .formatted(facts.nameOf(driver), Figures.names(core.missingSkills()), advice)));
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static void addCount(List<Warning> warnings, int made, DesignOptions options, int drivers) {
        int asked = Objects.requireNonNullElse(
                options.coreAreas(), options.earlier().size());
        if (made < asked) {
            String reason = made == drivers
                    ? "the roster has no more drivers"
                    : "no more cells with demand lie outside the flex zone";
            warnings.add(new Warning(
                    "fewer-core-areas",
                    "The design has %d of the %d core areas wanted, because %s.".formatted(made, asked, reason)));
        } else if (made > asked && asked > 0) {
            warnings.add(new Warning(
                    "more-core-areas",
                    "The design has %d core areas, not %d, because each driver with fixed cells needs one."
                            .formatted(made, asked)));
        }
        if (made == 1) {
            warnings.add(
                    new Warning(
                            "one-core-area",
                            "There is a single core area, so all other drivers get their cells day by day. Set coreAreas for more."));
        }
    }
}
