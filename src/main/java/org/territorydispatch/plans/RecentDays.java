package org.territorydispatch.plans;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.DriverCalendar;
import org.territorydispatch.depots.Roster;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Rota;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.routing.UsualHours;

/** Reads who served each cell on the days before a date, and when. Plans and simulations both start from this. */
@Service
public class RecentDays {
    private final DeliveryRecord record;
    private final Rosters rosters;
    private final HandOvers handOvers;
    private final Arrivals arrivals;

    RecentDays(DeliveryRecord record, Rosters rosters, HandOvers handOvers, Arrivals arrivals) {
        this.record = record;
        this.rosters = rosters;
        this.handOvers = handOvers;
        this.arrivals = arrivals;
    }

    /**
     * The territories of a date, but without core areas: see {@link Territories#withDesign}.
     *
     * @param hourConsistency null for the depot's own. At 0 the usual hours have no price, and are not read
     */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public Territories territories(Depot depot, LocalDate date, @Nullable Double hourConsistency) {
        double dial = Objects.requireNonNullElse(hourConsistency, depot.hourConsistency());
        return new Territories(
                Map.of(),
                record.recentVisits(depot.id(), date),
                depot.consistency(),
                0,
                Outlook.NONE,
                depot.curve(),
                handOvers.daysBeforeOwner(depot, date),
                record.longUnseen(depot.id(), date),
                new Rota(date, record.recentDates(depot.id(), date), workdays(depot, date)),
                new UsualHours(dial > 0 ? arrivals.before(depot, date) : List.of(), dial));
    }

    private Map<String, Set<DayOfWeek>> workdays(Depot depot, LocalDate date) {
        Roster roster = rosters.of(depot);
        Map<String, Set<DayOfWeek>> workdays = new HashMap<>();
        for (Driver driver : roster.drivers(date)) {
            DriverCalendar calendar = roster.calendar(driver.id());
            if (calendar.workdays() != null) {
                workdays.put(
                        driver.id(),
                        Arrays.stream(DayOfWeek.values())
                                .filter(calendar::worksOn)
                                .collect(Collectors.toSet()));
            }
        }
        return workdays;
    }
}
