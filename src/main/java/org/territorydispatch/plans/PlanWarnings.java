package org.territorydispatch.plans;

import static org.territorydispatch.platform.Figures.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.depots.Duty;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.platform.Warning;

/** What a dispatcher should know about a plan before committing it. */
final class PlanWarnings {
    private static final String RELEASED = "core-cells-released";
    private static final Pattern QUOTED = Pattern.compile("\"(.*?)\"(?=, \"| and \\d+ more|\\.$)");

    private PlanWarnings() {}

    static List<Warning> of(DayFacts facts, Plan plan, PlanOrigin origin) {
        List<Warning> warnings = new ArrayList<>();
        if (facts.stops().isEmpty() && facts.unlocated().isEmpty()) {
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
        if (!facts.coarse().isEmpty()) {
            warnings.add(new Warning(
                    "coarse-match",
                    "Only the street or the area was found for these stops, so their places are approximate: %s. Correct their addresses, or give lat and lon."
                            .formatted(names(facts.coarse()))));
        }
        List<String> split = plan.splitCells();
        if (!split.isEmpty()) {
            String cause = !origin.kind().equals(PlanOrigin.PLANNED)
                    ? ""
                    : ", since stops would otherwise be left over"
                            + (facts.depot().costs().splitCellMinutes() == null
                                    ? ""
                                    : ", or that saves more than costs.splitCellMinutes")
                            + (origin.pins().isEmpty() ? "" : " or pins demand it")
                            + (origin.startsAfresh() || facts.done().isEmpty() ? "" : ", or a part is done already");
            warnings.add(new Warning(
                    "split-cells",
                    "These cells are shared between drivers%s: %s. Each of those drivers counts as visiting."
                            .formatted(cause, names(split))));
        }
        if (!plan.releasedCells().isEmpty()) {
            warnings.add(new Warning(
                    RELEASED,
                    "These core cells did not fit their driver's day and were given out: %s."
                            .formatted(names(plan.releasedCells()))));
        }
        Map<String, String> covers = new TreeMap<>(plan.covers());
        // Relief on an ordinary day off is no news.
        covers.keySet().removeIf(owner -> facts.duty(owner) == Duty.DAY_OFF);
        covers.forEach((owner, cover) -> warnings.add(new Warning(
                "core-covered",
                "%s covers the core area of %s, who %s."
                        .formatted(
                                facts.driver(cover),
                                facts.driver(owner),
                                facts.roster().containsKey(owner) ? "is absent" : "has left the roster"))));
        doneByOthers(facts, plan).ifPresent(warnings::add);
        unlimitedLoads(facts).ifPresent(warnings::add);
        fewerDrivers(facts, plan, origin).ifPresent(warnings::add);
        if (origin.kind().equals(PlanOrigin.EVALUATED)) {
            origin.presentDrivers()
                    .forEach(driver -> warnings.add(new Warning(
                            "off-duty",
                            "%s has a route, but %s by their calendar. This plan has them among its presentDrivers."
                                    .formatted(facts.driver(driver), facts.offDuty(driver)))));
        }
        if (origin.kind().equals(PlanOrigin.MOVED)) {
            plan.routes().stream()
                    .filter(route ->
                            !facts.done().keySet().containsAll(route.itinerary().stops()))
                    .map(route -> route.driver().id())
                    .filter(driver -> facts.duty(driver) != Duty.ON_DUTY
                            && !origin.presentDrivers().contains(driver))
                    .forEach(driver -> warnings.add(new Warning(
                            "off-duty",
                            "%s still has stops, but %s by their calendar. Move those too, or replan."
                                    .formatted(facts.driver(driver), facts.offDuty(driver)))));
        }
        return warnings;
    }

    static List<Warning> ofAssumed(List<String> done) {
        return done.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "no-actuals",
                        "The day has no actuals, so the stops that were planned before now count as done: %s. Report what has really happened, and replan."
                                .formatted(names(done))));
    }

    private static Optional<Warning> unlimitedLoads(DayFacts facts) {
        Set<String> unknown = new TreeSet<>();
        for (Stop stop : facts.stops().values()) {
            unknown.addAll(stop.needs().loads().keySet());
            unknown.addAll(stop.needs().pickupLoads().keySet());
        }
        facts.roster()
                .values()
                .forEach(driver ->
                        unknown.removeAll(driver.vehicle().capacities().keySet()));
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "unknown-loads",
                        "Stops have loads that no van has a limit for, so they limit nothing: %s. Check the spelling, or add them to capacities."
                                .formatted(names(unknown))));
    }

    private static Optional<Warning> fewerDrivers(DayFacts facts, Plan plan, PlanOrigin origin) {
        int wanted = Math.min(
                Objects.requireNonNullElse(origin.minDrivers(), 0),
                facts.onDuty(origin).size());
        return plan.routes().size() >= wanted || !origin.kind().equals(PlanOrigin.PLANNED)
                ? Optional.empty()
                : Optional.of(new Warning(
                        "fewer-drivers",
                        "The plan uses %d of the %d drivers that minDrivers asks for: it found no work that the others could take."
                                .formatted(plan.routes().size(), wanted)));
    }

    /** The cells that the warning of released core cells names. */
    static List<String> releasedCells(List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> warning.code().equals(RELEASED))
                .flatMap(warning -> QUOTED.matcher(warning.message()).results())
                .map(match -> match.group(1))
                .toList();
    }

    private static Optional<Warning> doneByOthers(DayFacts facts, Plan plan) {
        Map<String, DoneStop> astray = new LinkedHashMap<>(facts.done());
        for (Route route : plan.routes()) {
            for (Route.Call call : route.calls()) {
                astray.computeIfPresent(
                        call.stop().id(),
                        (id, done) -> done.driver().equals(route.driver().id()) ? null : done);
            }
        }
        return astray.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "already-done",
                        "These stops are done, yet not on the route of the driver who served them: %s. A commit leaves their actuals as they are. Replan with basedOn to send nobody there again."
                                .formatted(names(astray.keySet()))));
    }
}
