package org.territorydispatch.plans;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.territorydispatch.demand.StopLookup;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.plans.DayReader.Morning;

/** Where the vans of a day's committed plan have got to, by the actuals so far. Call it outside transactions. */
@Service
public class DayProgress {
    private final PlanStore store;
    private final DayReader reader;
    private final EngineDays engineDays;
    private final StopLookup lookup;

    DayProgress(PlanStore store, DayReader reader, EngineDays engineDays, StopLookup lookup) {
        this.store = store;
        this.reader = reader;
        this.engineDays = engineDays;
        this.lookup = lookup;
    }

    /** One driver's route at present. Empty without a committed plan, or if they have neither a route nor a done stop. */
    public Optional<RouteProgress> route(String depotId, LocalDate date, String driver) {
        return store.committed(depotId, date)
                .flatMap(
                        plan -> progress(reader.forPricing(depotId, date), plan, null, driver::equals).routes().stream()
                                .findFirst());
    }

    /** Whether the committed plan has this stop on this driver's route. */
    public boolean holds(String depotId, LocalDate date, String driver, String stopId) {
        return store.committed(depotId, date)
                .filter(plan ->
                        driver.equals(RouteView.driverByStop(plan.routes()).get(stopId)))
                .isPresent();
    }

    /** @param now as a request gives it; null for the present */
    ProgressView of(String depotId, LocalDate date, @Nullable String now) {
        Morning morning = reader.forPricing(depotId, date);
        OffsetDateTime time = now == null ? null : new DayTime(morning.facts().depot(), date).read(now);
        return progress(morning, store.requireCommitted(depotId, date), time, driver -> true);
    }

    private ProgressView progress(
            Morning morning, PlanView plan, @Nullable OffsetDateTime time, Predicate<String> wanted) {
        DayFacts all = morning.facts();
        OffsetDateTime now = time == null ? new DayTime(all.depot(), all.date()).present() : time;
        // What the plan took for done has no place among its open stops, so it stays done until actuals come.
        Map<String, DoneStop> done = new LinkedHashMap<>(all.done());
        Map<String, String> driverByStop = RouteView.driverByStop(plan.routes());
        if (!all.hasActuals()) {
            plan.assumedDone()
                    .forEach(id -> done.put(id, new DoneStop(id, Objects.requireNonNull(driverByStop.get(id)), null)));
        }
        done.values().forEach(stop -> driverByStop.put(stop.id(), stop.driver()));
        driverByStop.values().removeIf(wanted.negate());
        DayFacts facts = all.underWay().withDone(done).withOnly(driverByStop.keySet());
        Day day = engineDays.toPrice(morning.with(facts), facts.named(driverByStop.values().stream()), List.of());
        var forecast = new Forecast(
                new Replan(facts, plan, now, List.of()),
                day,
                lookup.facts(all.depot().id(), all.date()));
        return new ProgressView(plan.id(), now, plan.stale(), forecast.routes());
    }
}
