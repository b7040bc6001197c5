package org.territorydispatch.simulations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Component;
import org.territorydispatch.cells.CellGeneration;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Duty;
import org.territorydispatch.designs.ActiveDesign;
import org.territorydispatch.designs.Designs;
import org.territorydispatch.engine.cells.CellLocator;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.engine.studies.ScaledDemand;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.simulations.PastReader.Past;
import org.territorydispatch.simulations.Replay.Cores;
import org.territorydispatch.times.TimeChecks;

/** Sets a real depot's days up for a simulation. Cells and cores that the depot lacks are made in memory only. */
@Component
class RealScenarios {
    private final PastReader reader;
    private final Depots depots;
    private final CellGeneration generation;
    private final Designs designs;
    private final TimeChecks timeChecks;
    private final Limits limits;

    RealScenarios(
            PastReader reader,
            Depots depots,
            CellGeneration generation,
            Designs designs,
            TimeChecks timeChecks,
            Limits limits) {
        this.reader = reader;
        this.depots = depots;
        this.generation = generation;
        this.designs = designs;
        this.timeChecks = timeChecks;
        this.limits = limits;
    }

    Prepared prepare(Replay replay, int threads, Progress progress) {
        Past past = reader.read(replay);
        Depot depot = past.training().depot();
        List<Warning> warnings = new ArrayList<>();
        if (past.training().cells().isEmpty()) {
            past = withCells(past, generation.compute(past.training(), null, replay.seed(), progress.between(0, 0.3)));
            warnings.add(
                    new Warning(
                            "cells-made",
                            "The depot has no cells, so some were made for this simulation, and all drivers start as strangers."));
        }
        ActiveDesign active = replay.cores() == Cores.NONE ? null : past.design();
        Territories territories = past.territories();
        if (active != null) {
            territories = territories.withDesign(active.owners(), active.outlook());
        } else if (replay.cores() == Cores.ALWAYS) {
            Design draft = designs.draft(
                    past.training(),
                    past.candidates(),
                    past.levels(),
                    replay.seed(),
                    threads,
                    progress.between(0.3, 1));
            territories = territories.withNewDesign(draft.owners(), draft.outlook());
            warnings.add(designMade(past));
        }
        if (past.stopsLeftOut() > 0) {
            warnings.add(new Warning(
                    "stops-left-out",
                    "%d recorded stops name no driver or lie out of reach, so all runs leave them out."
                            .formatted(past.stopsLeftOut())));
        }
        warnings.addAll(timeChecks.warnings(depot.id()));
        for (Workday day : past.days()) {
            limits.check(
                    Limit.STOPS_PER_DAY, "demandFactor", Math.round(day.stops().size() * replay.demandFactor()));
        }
        var scenario = new Scenario(
                depot.location(),
                past.times().model(depots.travelModel(depot, progress.between(1, 1))),
                depot.costs(),
                depot.curve(),
                ScaledDemand.of(past.days(), replay.demandFactor(), replay.seed()),
                past.levels(),
                territories);
        return new Prepared(
                scenario,
                past.deliveries(),
                active == null ? null : active.id(),
                past.times().fitId(),
                depot.balance(),
                depot.minDrivers(),
                rosterPerDriverOnDuty(past),
                warnings);
    }

    private static Warning designMade(Past past) {
        boolean earlier =
                past.training().days().stream().allMatch(day -> day.date().isBefore(firstDate(past)));
        return new Warning(
                "design-made",
                "The depot has no active design, so core areas were made for this simulation from "
                        + (earlier ? "the days before it." : "its own days, which flatters them a little."));
    }

    private static LocalDate firstDate(Past past) {
        return Objects.requireNonNull(past.days().get(0).date());
    }

    /** The days on which drivers were employed, over those on which they were on duty. */
    private static double rosterPerDriverOnDuty(Past past) {
        double employed = 0;
        double onDuty = 0;
        for (Workday day : past.days()) {
            LocalDate date = Objects.requireNonNull(day.date());
            onDuty += past.roster().onDuty(date).size();
            employed += past.roster().drivers(date).stream()
                    .filter(driver -> past.roster().calendar(driver.id()).dutyOn(date) != Duty.NOT_EMPLOYED)
                    .count();
        }
        return onDuty > 0 ? employed / onDuty : 1;
    }

    private static Past withCells(Past past, List<DepotCell> cells) {
        Depot depot = past.training().depot();
        var locator = new CellLocator(cells.stream().map(DepotCell::cell).toList());
        List<RecordedDay> training = past.training().days().stream()
                .map(day -> new RecordedDay(
                        day.date(),
                        day.stops().stream()
                                .map(was -> new RecordedStop(
                                        locator.assign(was.stop()),
                                        was.driver(),
                                        was.servedAt(),
                                        false,
                                        was.ownServiceMinutes()))
                                .toList()))
                .toList();
        List<Workday> days = past.days().stream()
                .map(day -> day.withStops(day.stops().stream()
                        .map(stop -> depot.reaches(stop.place()) ? locator.assign(stop) : stop)
                        .toList()))
                .toList();
        return new Past(
                days,
                past.deliveries(),
                past.stopsLeftOut(),
                past.roster(),
                past.candidates(),
                new RecentHistory(depot, cells, training),
                past.levels(),
                past.territories().withoutRecentDays(),
                null,
                past.times());
    }
}
