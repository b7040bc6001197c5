package org.territorydispatch.depots;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.platform.ETags;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Who drives for a depot. A driver who leaves the roster stays known, and keeps their past. */
@Service
public class Rosters {
    private final Depots depots;
    private final DriverRepository drivers;
    private final MergedIds merged;
    private final Limits limits;

    /**
     * What an upload did to the roster, or would do.
     *
     * @param tag the ETag of the roster that is stored now
     */
    record Change(int removed, List<Warning> warnings, String tag) {}

    Rosters(Depots depots, DriverRepository drivers, MergedIds merged, Limits limits) {
        this.depots = depots;
        this.drivers = drivers;
        this.merged = merged;
        this.limits = limits;
    }

    /** The roster, ready to give the engine's drivers for any date. */
    @Transactional(readOnly = true)
    public Roster of(Depot depot) {
        ShiftTerms shift = depots.shift(depot.id());
        VehicleSettings van = depot.settings().vehicle().over(VehicleSettings.DEFAULT);
        Map<String, Roster.Member> members = new LinkedHashMap<>();
        for (DriverEntity driver : drivers.roster(depot.id())) {
            members.put(
                    driver.driverId(),
                    new Roster.Member(
                            driver.terms().over(shift), driver.vehicle().over(van), driver.calendar()));
        }
        return new Roster(
                depot, new Roster.Member(shift, van, DriverCalendar.EVERY_DAY), members, depot.slackMinutes());
    }

    /** The whole roster, whatever the calendars say: {@link Roster#drivers}. */
    @Transactional(readOnly = true)
    public List<Driver> drivers(Depot depot, LocalDate date) {
        return of(depot).drivers(date);
    }

    /** The roster as it was given. */
    @Transactional(readOnly = true)
    public List<RosterEntry> list(String depotId) {
        return drivers.roster(depots.get(depotId).id()).stream()
                .map(DriverEntity::entry)
                .toList();
    }

    /** By id, what to call each driver whom the depot has known: their name, else their id. */
    @Transactional(readOnly = true)
    public Map<String, String> names(String depotId) {
        return drivers.findByDepotId(depotId).stream()
                .collect(Collectors.toMap(DriverEntity::driverId, DriverEntity::label));
    }

    /** Gives the driver that an id in an upload means: another, if the id was merged into theirs. */
    public UnaryOperator<String> resolver(String depotId) {
        Map<String, String> into = merged.of(depotId, IdKind.DRIVER);
        return id -> into.getOrDefault(id, id);
    }

    /** A warning if any of these ids from an upload looks like that of another driver, present or past. */
    @Transactional(readOnly = true)
    public Stream<Warning> lookAlikes(String depotId, Set<String> ids) {
        Set<String> meant = ids.stream().map(resolver(depotId)).collect(Collectors.toSet());
        return LookAlikes.warning(depotId, IdKind.DRIVER, meant, known(depotId).keySet());
    }

    /**
     * {@link #replace} for an upload. Answers 412 if {@code ifMatch} is out of date, in a dry run too.
     *
     * @param add whether those who were not sent stay
     */
    @Transactional
    Change put(String depotId, List<RosterEntry> sent, boolean add, @Nullable String ifMatch, boolean dryRun) {
        depots.lock(depotId);
        List<RosterEntry> before = list(depotId);
        Map<String, RosterEntry> byId = new LinkedHashMap<>();
        Stream.concat(add ? before.stream() : Stream.empty(), sent.stream())
                .forEach(entry -> byId.put(entry.id(), entry));
        List<RosterEntry> roster = List.copyOf(byId.values());
        ETags.require(ifMatch, "The roster", () -> ETags.of(before));
        Set<String> ids = byId.keySet();
        if (!dryRun) {
            replace(depotId, roster);
        }
        return new Change(
                (int) before.stream()
                        .filter(driver -> !ids.contains(driver.id()))
                        .count(),
                LookAlikes.warning(depotId, IdKind.DRIVER, ids, known(depotId).keySet())
                        .toList(),
                ETags.of(list(depotId)));
    }

    /** Sets the roster. Ids must be distinct. One that was merged into another is a driver of its own again. */
    @Transactional
    public void replace(String depotId, List<RosterEntry> roster) {
        Depot before = depots.lock(depotId);
        limits.check(Limit.DRIVERS, "drivers", roster.size());
        ShiftTerms shift = depots.shift(depotId);
        Map<String, DriverEntity> known = known(depotId);
        known.values().forEach(DriverEntity::leave);
        var errors = new InputErrors();
        for (int position = 0; position < roster.size(); position++) {
            RosterEntry entry = roster.get(position);
            var checks = new FieldChecks((field, message) ->
                    errors.add("driver %s, %s".formatted(Problem.quote(entry.id()), field), message));
            known.computeIfAbsent(entry.id(), id -> new DriverEntity(depotId, id))
                    .join(position, entry, terms(entry, before, shift, checks));
        }
        errors.throwIfAny();
        drivers.saveAllAndFlush(known.values());
        merged.forget(depotId, IdKind.DRIVER, roster.stream().map(RosterEntry::id));
        depots.announceChanges(before);
    }

    /**
     * Puts those on the roster whom the depot has never known; one who has left stays off. The caller holds the lock.
     *
     * @return those who joined
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<String> enrol(String depotId, Set<String> driverIds) {
        Map<String, DriverEntity> known = known(depotId);
        List<String> newcomers = driverIds.stream()
                .map(resolver(depotId))
                .filter(id -> !known.containsKey(id))
                .sorted()
                .toList();
        int position =
                (int) known.values().stream().filter(DriverEntity::onRoster).count();
        limits.check(Limit.DRIVERS, "driver", position + newcomers.size());
        for (String id : newcomers) {
            var driver = new DriverEntity(depotId, id);
            driver.join(position++, new RosterEntry(id, null), ShiftTerms.NONE);
            drivers.save(driver);
        }
        return newcomers;
    }

    /** Removes the merged drivers, and closes the gaps in the roster. The caller holds the lock. */
    @Transactional(propagation = Propagation.MANDATORY)
    void merge(IdsMerged merge) {
        Map<String, DriverEntity> known = known(merge.depotId());
        DriverEntity kept = Objects.requireNonNull(known.get(merge.into()));
        for (String id : merge.ids()) {
            DriverEntity gone = Objects.requireNonNull(known.get(id));
            kept.absorb(gone);
            drivers.delete(gone);
        }
        int position = 0;
        for (DriverEntity driver : drivers.roster(merge.depotId())) {
            driver.moveTo(position++);
        }
        drivers.flush();
    }

    /** Checks an entry against the depot's settings that fill its gaps, and returns its own shift. */
    static ShiftTerms terms(RosterEntry entry, Depot depot, ShiftTerms depotShift, FieldChecks checks) {
        ShiftTerms own = checks.shift(entry);
        if (entry.rest() != null) {
            checks.breakFits(own.over(depotShift));
        }
        entry.vehicle().check(depot.location(), checks);
        entry.calendar().check(checks);
        checks.slackFits(null, depot.slackMinutes(), own.over(depotShift), entry.vehicle());
        return own;
    }

    private Map<String, DriverEntity> known(String depotId) {
        Map<String, DriverEntity> known = new LinkedHashMap<>();
        drivers.findByDepotId(depotId).forEach(driver -> known.put(driver.driverId(), driver));
        return known;
    }
}
