package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cores.CoreArea;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;

/** Whether a design still suits the depot's latest recorded days, its roster and its cells. */
record DesignHealth(
        String design,

        @Schema(description = "True if there are no findings")
        boolean fits,

        @Schema(description = "Each says what has changed and what to do")
        List<Warning> findings,

        @Schema(description = "How many recorded days were looked at")
        int days,

        @Nullable LocalDate from,
        @Nullable LocalDate to,
        double coreShare,
        double balance,

        @Schema(description = "The core areas with their figures on those days")
        List<CoreAreaView> coreAreas) {

    static final int DEFAULT_DAYS = 20;

    // A few weeks estimate a core's deviation only roughly, so each threshold is beyond what chance gives.
    private static final double OVERLOAD_RISE = 0.25;
    private static final double STOPS_KEPT = 0.65;
    private static final double CORE_SHARE_FALL = 0.1;
    private static final String REDESIGN = " Redesign with \"basedOn\": \"active\"";

    /** @param ofTimes where the depot's times are far from its record */
    static DesignHealth of(StoredDesign stored, DesignFacts facts, List<Warning> ofTimes) {
        DesignDocument document = stored.document();
        CellLayout layout = document.laidOver(facts.cells());
        Design now = facts.measure(document, layout);
        List<Warning> findings = new ArrayList<>();
        if (layout.outdated()) {
            findings.add(new Warning(
                    "cells-replaced",
                    "The depot's cells were replaced, and each now has the owner of the old one nearest to it."
                            + REDESIGN + "."));
        }
        Set<String> roster = facts.roster();
        Map<String, CoreArea> cores = now.coreAreas().stream()
                .collect(Collectors.toMap(core -> core.territory().driver(), core -> core));
        for (CoreAreaView designed : document.coreAreas()) {
            if (!roster.contains(designed.driver())) {
                findings.add(new Warning(
                        "driver-left",
                        "%s has left, so their core area is covered day by day."
                                        .formatted(facts.nameOf(designed.driver()))
                                + REDESIGN + " to give it a new owner."));
            }
            workload(designed, cores.get(designed.driver()), facts).ifPresent(findings::add);
        }
        now.coreAreas()
                .forEach(core -> DesignWarnings.missingSkills(core, facts, REDESIGN + ".")
                        .ifPresent(findings::add));
        if (now.coreShare() < document.coreShare() - CORE_SHARE_FALL) {
            findings.add(new Warning(
                    "core-share-fell",
                    "Core areas hold %s of the stops, down from %s."
                                    .formatted(
                                            DesignWarnings.percent(now.coreShare()),
                                            DesignWarnings.percent(document.coreShare()))
                            + REDESIGN + ", with more coreAreas if there is more work."));
        }
        DesignStaff staff = DesignStaff.of(document);
        RotaWarnings.noRelief(
                        document.coreAreas().stream().map(CoreAreaView::driver).toList(),
                        staff::reliefOf,
                        facts,
                        REDESIGN.strip() + " to find them one; more drivers may have to work on those days.")
                .ifPresent(findings::add);
        findings.addAll(ofTimes);
        List<LocalDate> dates = facts.dates();
        return new DesignHealth(
                stored.id(),
                findings.isEmpty(),
                findings,
                dates.size(),
                dates.isEmpty() ? null : dates.get(0),
                dates.isEmpty() ? null : dates.get(dates.size() - 1),
                Figures.fine(now.coreShare()),
                Figures.fine(now.balance()),
                now.coreAreas().stream()
                        .map(core -> CoreAreaView.of(
                                core, staff.reliefOf(core.territory().driver())))
                        .toList());
    }

    private static Optional<Warning> workload(CoreAreaView designed, @Nullable CoreArea now, DesignFacts facts) {
        if (now != null && now.overloadProbability() > Math.min(designed.overloadProbability(), 0.5) + OVERLOAD_RISE) {
            return Optional.of(new Warning(
                    "overloaded-core",
                    DesignWarnings.overloaded(now, facts) + REDESIGN + ", with more coreAreas if there is more work."));
        }
        double stops = now == null ? 0 : now.meanStops();
        if (stops < STOPS_KEPT * designed.meanStops()) {
            return Optional.of(new Warning(
                    "shrunken-core",
                    "The core area of %s has %s of the stops that it was designed for."
                                    .formatted(
                                            facts.nameOf(designed.driver()),
                                            DesignWarnings.percent(stops / designed.meanStops()))
                            + REDESIGN + ", with fewer coreAreas if there is less work."));
        }
        return Optional.empty();
    }
}
