package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Adds a day's failed and left-over stops to another day. */
@Service
public class CarryOver {
    /** Less than the step between the priorities that files give by name, so that urgent new stops stay ahead. */
    private static final int PRIORITY_STEP = 10;

    private static final int HIGHEST_PRIORITY = 100;
    /** Leaves room for a date and a number within the 200 characters of an id. */
    private static final int LONGEST_STEM = 180;

    private final Depots depots;
    private final DayRepository days;
    private final StopStore stops;
    private final StopEdits edits;
    private final JdbcTemplate jdbc;

    /** What a carry-over did. */
    @Schema(name = "CarryOverReceipt")
    public record Carried(
            @Schema(description = "The stops that were added, by their ids on the other day")
            List<String> added,

            @Schema(description = "The stops that an earlier call has carried over, by their ids on this day")
            List<String> alreadyCarried,

            List<Warning> warnings) {}

    private record Copy(String id, long toDayId, String toId) {}

    CarryOver(Depots depots, DayRepository days, StopStore stops, StopEdits edits, JdbcTemplate jdbc) {
        this.depots = depots;
        this.days = days;
        this.stops = stops;
        this.edits = edits;
        this.jdbc = jdbc;
    }

    /**
     * Carries each stop over once: while its copy is on any later day, it is not added again. A copy has the stop's
     * details, a higher priority, and its attempt counted up.
     *
     * @param unassigned the ids that the day's plan left over; those that have been served since stay behind
     */
    @Transactional
    public Carried carry(String depotId, LocalDate from, LocalDate to, Set<String> unassigned) {
        if (!Calendar.require("to", to).isAfter(from)) {
            throw Problem.invalid("to", "%s is not after %s. Give a later date.".formatted(to, from));
        }
        Depot depot = depots.lock(depotId);
        DayEntity day = days.find(depotId, from)
                .orElseThrow(() -> Problem.notFound(
                        "Depot %s has no stops for %s. GET its days for those that it has.".formatted(depotId, from)));
        Set<String> carried = stillCarried(day);
        Map<Boolean, List<StopRow>> due = stops.read(day).stream()
                .filter(row -> isDue(row, unassigned))
                .collect(Collectors.partitioningBy(row -> carried.contains(row.id())));
        List<String> earlier =
                due.getOrDefault(true, List.of()).stream().map(StopRow::id).toList();
        List<StopRow> rows = due.getOrDefault(false, List.of());
        if (rows.isEmpty()) {
            return new Carried(List.of(), earlier, List.of());
        }
        DayEntity target = days.findOrCreate(depotId, to);
        Set<String> taken = new HashSet<>(DayWriter.ids(stops.read(target)));
        var renamed = new Tally();
        List<StopRow> copies = new ArrayList<>();
        for (StopRow row : rows) {
            String id = freeId(row.id(), from, taken);
            if (!id.equals(row.id())) {
                renamed.add(() -> "%s is %s".formatted(Problem.quote(row.id()), Problem.quote(id)));
            }
            copies.add(copy(row, id));
        }
        List<String> added = copies.stream().map(StopRow::id).toList();
        remember(day, rows, target, added);
        Stored stored = edits.patch(
                depot,
                to,
                sink -> copies.forEach(copy -> sink.accept(new Parcel(to, from.toString(), copy))),
                List.of(),
                null);
        return new Carried(
                added,
                earlier,
                Stream.concat(
                                renamed.warning(
                                        "ids-changed",
                                        "Stops that got a new id, since %s has a stop with theirs".formatted(to)),
                                stored.warnings().stream())
                        .toList());
    }

    private static boolean isDue(StopRow row, Set<String> unassigned) {
        StopRow.Delivery delivery = row.delivery();
        boolean done = delivery.outcome() != null || (delivery.actual() && delivery.driver() != null);
        return delivery.status() == DeliveryStatus.FAILED || (!done && unassigned.contains(row.id()));
    }

    private static StopRow copy(StopRow row, String id) {
        return new StopRow(
                id,
                row.site(),
                StopRow.Membership.naming(row.membership().named()),
                row.serviceMinutes(),
                row.size(),
                row.windowStart(),
                row.windowEnd(),
                Math.min(HIGHEST_PRIORITY, row.priority() + PRIORITY_STEP),
                row.needs().carriedOver(),
                row.details(),
                StopRow.Delivery.UNKNOWN);
    }

    /** Ids such as row numbers come again every day, so a stop with the same id is never taken for the same order. */
    private static String freeId(String id, LocalDate from, Set<String> taken) {
        String stem =
                id.substring(0, id.offsetByCodePoints(0, Math.min(LONGEST_STEM, id.codePointCount(0, id.length()))))
                        + "@" + from;
        String free = id;
        for (int copy = 1; !taken.add(free); copy++) {
            free = copy == 1 ? stem : stem + "-" + copy;
        }
        return free;
    }

    /** A copy that an upload has removed, or has replaced with another order under its id, no longer counts. */
    private Set<String> stillCarried(DayEntity day) {
        Set<String> carried = new HashSet<>();
        Map<Long, Set<String>> retriedByDay = new HashMap<>();
        for (Copy copy : jdbc.query(
                "select id, to_day_id, to_id from carried_stop where day_id = ?",
                (result, index) -> new Copy(result.getString(1), result.getLong(2), result.getString(3)),
                day.id())) {
            if (retriedByDay.computeIfAbsent(copy.toDayId(), this::retried).contains(copy.toId())) {
                carried.add(copy.id());
            }
        }
        return carried;
    }

    private Set<String> retried(long dayId) {
        return DayWriter.ids(stops.read(days.findById(dayId).orElseThrow()).stream()
                .filter(row -> row.needs().attempt() != null)
                .toList());
    }

    private void remember(DayEntity day, List<StopRow> rows, DayEntity target, List<String> ids) {
        jdbc.update(
                """
                insert into carried_stop (day_id, to_day_id, id, to_id) select ?, ?, * from unnest(?::text[], ?::text[])
                on conflict (day_id, id) do update set to_day_id = excluded.to_day_id, to_id = excluded.to_id""",
                day.id(),
                target.id(),
                rows.stream().map(StopRow::id).toArray(String[]::new),
                ids.toArray(String[]::new));
    }
}
