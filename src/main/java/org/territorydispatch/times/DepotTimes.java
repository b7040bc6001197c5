package org.territorydispatch.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.demand.DayStops;
import org.territorydispatch.demand.RecordedDay;
import org.territorydispatch.demand.RecordedStop;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.fitting.EndRange;
import org.territorydispatch.engine.fitting.LegTimes;
import org.territorydispatch.engine.fitting.ServiceTimes;
import org.territorydispatch.engine.fitting.TimeModel;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelModel;
import org.territorydispatch.platform.Warning;

/**
 * The times that a depot plans with. Apply it once to the stops, once to the drivers and once to the travel of a
 * problem, and the cost function uses the active fit. Without one, each method returns its argument.
 */
public final class DepotTimes {
    /** The depot's settings, as they are. */
    public static final DepotTimes NONE = new DepotTimes(null, List.of());

    /** A smaller change of the learning limit is lost in the error of any fit. */
    private static final double SAME_LIMIT = 0.03;

    private record Active(String id, TimeModel model, StoredModel stored) {}

    private final @Nullable Active fit;
    private final List<Warning> warnings;

    private DepotTimes(@Nullable Active fit, List<Warning> warnings) {
        this.fit = fit;
        this.warnings = warnings;
    }

    /** The fit under today's settings. A change of speed or {@code timeFactor} leaves the fitted legs as they were. */
    static DepotTimes of(String id, StoredModel stored, boolean cellsReplaced, Depot depot) {
        List<String> changes = new ArrayList<>();
        ServiceTimes service = stored.model().service();
        if (cellsReplaced && !service.cellMinutes().isEmpty()) {
            service = service.withCells(Map.of());
            changes.add("the cells were replaced, so its minutes by cell are not used");
        }
        LegTimes legs =
                stored.model().legs().forModelScaledBy(StoredModel.legScale(depot.travel()) / stored.legScale());
        if (!depot.travel().model().id().equals(stored.travelModel())) {
            legs = LegTimes.UNCHANGED;
            changes.add("the travel model has changed, so its travel times are not used");
        }
        if (Math.abs(depot.curve().limit() - stored.learningLimit()) > SAME_LIMIT) {
            changes.add("the learning limit has changed, which shifts every familiar driver's times");
        }
        List<Warning> warnings = changes.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "time-fit-outdated",
                        "Since the active time fit was made, %s. Fit again with %s"
                                .formatted(String.join(", and ", changes), TimeFits.howToFit(depot.id()))));
        return new DepotTimes(
                new Active(id, new TimeModel(service, legs, stored.model().paces()), stored), warnings);
    }

    /** Null without an active fit. */
    public @Nullable String fitId() {
        return fit == null ? null : fit.id();
    }

    /** Says so if the depot has changed under the fit. */
    public List<Warning> warnings() {
        return warnings;
    }

    public List<Stop> stops(DayStops day) {
        return fit == null
                ? day.stops()
                : day.stops().stream()
                        .map(stop -> day.ownServiceMinutes().contains(stop.id()) ? stop : fitted(stop))
                        .toList();
    }

    public RecordedDay day(RecordedDay day) {
        return fit == null
                ? day
                : new RecordedDay(
                        day.date(), day.stops().stream().map(this::fitted).toList());
    }

    public RecentHistory history(RecentHistory history) {
        return fit == null
                ? history
                : new RecentHistory(
                        history.depot(),
                        history.cells(),
                        history.days().stream().map(this::day).toList());
    }

    /** A driver's pace goes into their vehicle's speed and service factors. */
    public List<Driver> drivers(List<Driver> drivers) {
        return fit == null
                ? drivers
                : drivers.stream().map(fit.model().paces()::applyTo).toList();
    }

    public Travel travel(Travel travel) {
        return fit == null ? travel : fit.model().legs().applyTo(travel);
    }

    public TravelModel model(TravelModel model) {
        return fit == null ? model : fit.model().legs().applyTo(model);
    }

    /** The 80% range of the end of a route that was priced with these times. */
    public Optional<EndRange> end(Route route) {
        if (fit == null) {
            return Optional.empty();
        }
        boolean known =
                fit.model().paces().byDriver().containsKey(route.driver().id());
        return Optional.of((known ? fit.stored().spread() : fit.stored().newcomerSpread()).end(route));
    }

    private RecordedStop fitted(RecordedStop was) {
        return was.ownServiceMinutes()
                ? was
                : new RecordedStop(fitted(was.stop()), was.driver(), was.servedAt(), was.outOfReach(), false);
    }

    private Stop fitted(Stop stop) {
        return fit == null ? stop : stop.withWork(fit.model().service().at(stop), stop.size());
    }
}
