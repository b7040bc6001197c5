package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.names;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.platform.Warning;

/** What a dispatcher should know about a plan before committing it. */
final class PlanWarnings {
    private PlanWarnings() {}

    static List<Warning> of(DayFacts facts, Plan plan, PlanOrigin origin) {
        List<Warning> warnings = new ArrayList<>();
        if (facts.stops().isEmpty()) {
            warnings.add(new Warning(
                    "no-stops",
                    "%s has no stops. Send them with PUT /api/v1/depots/%s/days/%s/stops."
                            .formatted(facts.date(), facts.depot().id(), facts.date())));
        } else if (facts.cells().isEmpty()) {
            warnings.add(
                    new Warning(
                            "no-cells",
                            "The depot has no cells, so each stop stands alone and nothing will be learned. Name a cell on each stop, post cells, or generate them from the history."));
        }
        List<String> split = plan.splitCells();
        if (!split.isEmpty()) {
            String cause = !origin.kind().equals(PlanOrigin.PLANNED)
                    ? ""
                    : ", since stops would otherwise be left over"
                            + (origin.pins().isEmpty() ? "" : " or pins demand it");
            warnings.add(new Warning(
                    "split-cells",
                    "These cells are shared between drivers%s: %s. Each of those drivers counts as visiting."
                            .formatted(cause, names(split))));
        }
        if (!plan.releasedCells().isEmpty()) {
            warnings.add(new Warning(
                    "core-cells-released",
                    "These core cells did not fit their driver's day and were given out: %s."
                            .formatted(names(plan.releasedCells()))));
        }
        new TreeMap<>(plan.covers())
                .forEach((owner, cover) -> warnings.add(new Warning(
                        "core-covered",
                        "%s covers the core area of %s, who %s."
                                .formatted(
                                        facts.driver(cover),
                                        facts.driver(owner),
                                        facts.roster().containsKey(owner) ? "is absent" : "has left the roster"))));
        return warnings;
    }
}
