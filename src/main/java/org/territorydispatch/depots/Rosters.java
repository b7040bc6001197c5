package org.territorydispatch.depots;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Who drives for a depot. A driver who leaves the roster stays known, and keeps their past. */
@Service
public class Rosters {
    private final Depots depots;
    private final DriverRepository drivers;
    private final Limits limits;

    Rosters(Depots depots, DriverRepository drivers, Limits limits) {
        this.depots = depots;
        this.drivers = drivers;
        this.limits = limits;
    }

    /** The roster in its order, with each shift and break as it falls on that date. */
    @Transactional(readOnly = true)
    public List<Driver> drivers(Depot depot, LocalDate date) {
        ShiftTerms shift = depots.shift(depot.id());
        DayClock clock = depot.clock(date);
        return drivers.roster(depot.id()).stream()
                .map(driver -> driver.terms().over(shift).driver(driver.driverId(), clock))
                .toList();
    }

    /** The roster as it was given. */
    @Transactional(readOnly = true)
    public List<RosterEntry> list(String depotId) {
        return drivers.roster(depots.get(depotId).id()).stream()
                .map(DriverEntity::entry)
                .toList();
    }

    /** Sets the roster. Ids must be distinct. */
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
                    .join(position, entry.name(), terms(entry, shift, checks));
        }
        errors.throwIfAny();
        drivers.saveAllAndFlush(known.values());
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
        List<String> newcomers =
                driverIds.stream().filter(id -> !known.containsKey(id)).sorted().toList();
        int position =
                (int) known.values().stream().filter(DriverEntity::onRoster).count();
        limits.check(Limit.DRIVERS, "driver", position + newcomers.size());
        for (String id : newcomers) {
            var driver = new DriverEntity(depotId, id);
            driver.join(position++, null, ShiftTerms.NONE);
            drivers.save(driver);
        }
        return newcomers;
    }

    /** An entry's own terms, checked against the depot's shift that fills their gaps. */
    static ShiftTerms terms(RosterEntry entry, ShiftTerms depotShift, FieldChecks checks) {
        ShiftTerms own = checks.shift(
                entry.shiftStart(), entry.shiftMinutes(), entry.maxOvertimeMinutes(), entry.capacity(), entry.rest());
        if (entry.rest() != null) {
            checks.breakFits(own.over(depotShift));
        }
        return own;
    }

    private Map<String, DriverEntity> known(String depotId) {
        Map<String, DriverEntity> known = new LinkedHashMap<>();
        drivers.findByDepotId(depotId).forEach(driver -> known.put(driver.driverId(), driver));
        return known;
    }
}
