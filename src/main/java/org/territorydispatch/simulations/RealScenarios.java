package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.territorydispatch.cells.CellGeneration;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.designs.ActiveDesign;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.cells.CellLocator;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.simulations.PastReader.Past;

/** Sets a real depot's days up for a simulation. Cells and cores that the depot lacks are made in memory only. */
@Component
class RealScenarios {
    private final PastReader reader;
    private final Depots depots;
    private final CellGeneration generation;
    private final Designs designs;

    RealScenarios(PastReader reader, Depots depots, CellGeneration generation, Designs designs) {
        this.reader = reader;
        this.depots = depots;
        this.generation = generation;
        this.designs = designs;
    }

    Prepared prepare(String depotId, Study study, int threads, Progress progress) {
        Past past = reader.read(depotId, study);
        Depot depot = past.training().depot();
        List<Warning> warnings = new ArrayList<>();
        if (past.training().cells().isEmpty()) {
            past = withCells(past, generation.compute(past.training(), null, study.seed(), progress.between(0, 0.3)));
            warnings.add(
                    new Warning(
                            "cells-made",
                            "The depot has no cells, so some were made for this simulation, and all drivers start as strangers."));
        }
        ActiveDesign active = past.design();
        Map<String, String> owners = Map.of();
        Outlook outlook = Outlook.NONE;
        if (study.needsCores() && active != null) {
            owners = active.owners();
            outlook = active.outlook();
        } else if (study.needsCores()) {
            Design draft = designs.draft(
                    past.training(),
                    past.days().get(0).drivers(),
                    past.levels(),
                    study.seed(),
                    threads,
                    progress.between(0.3, 1));
            owners = draft.owners();
            outlook = draft.outlook();
            LocalDate first = past.dates().get(0);
            boolean earlier =
                    past.training().days().stream().allMatch(day -> day.date().isBefore(first));
            warnings.add(new Warning(
                    "design-made",
                    "The depot has no active design, so core areas were made for this simulation from "
                            + (earlier ? "the days before it." : "its own days, which flatters them a little.")));
        }
        // Core areas that were made for this simulation are newer than all the recent days.
        int daysBeforeDesign = past.recentVisits().size();
        var scenario = new Scenario(
                depot.location(),
                depots.travelModel(depot, progress.between(1, 1)),
                depot.costs(),
                depot.curve(),
                past.days(),
                past.levels(),
                new Territories(
                                owners,
                                past.recentVisits(),
                                depot.consistency(),
                                daysBeforeDesign,
                                outlook,
                                depot.curve())
                        .withDaysBeforeOwner(past.daysBeforeOwner())
                        .withReserves(past.reserves()));
        return new Prepared(
                scenario, past.dates(), active != null && study.needsCores() ? active.id() : null, warnings);
    }

    private static Past withCells(Past past, List<DepotCell> cells) {
        Depot depot = past.training().depot();
        var locator = new CellLocator(cells.stream().map(DepotCell::cell).toList());
        List<RecordedDay> training = past.training().days().stream()
                .map(day -> new RecordedDay(
                        day.date(),
                        day.stops().stream()
                                .map(was -> new RecordedStop(
                                        locator.assign(was.stop()), was.driver(), was.servedAt(), false))
                                .toList()))
                .toList();
        List<Workday> days = past.days().stream()
                .map(day -> new Workday(
                        day.stops().stream()
                                .map(stop -> depot.reaches(stop.place()) ? locator.assign(stop) : stop)
                                .toList(),
                        day.drivers()))
                .toList();
        return new Past(
                past.dates(),
                days,
                new RecentHistory(depot, cells, training),
                past.levels(),
                List.of(),
                null,
                Map.of(),
                past.reserves());
    }
}
