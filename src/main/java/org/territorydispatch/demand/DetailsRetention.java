package org.territorydispatch.demand;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.platform.Retention;
import org.territorydispatch.platform.SetupException;

/**
 * Erases each stop's name, phone, note and extra {@code DISPATCH_RETENTION_DETAILS} after the end of its day. Plans
 * read details from the stops, so nothing else holds them.
 */
@Component
class DetailsRetention {
    /** The condition of the index stop_with_personal_details. */
    private static final String PERSONAL =
            "(name is not null or phone is not null or note is not null or extra is not null)";

    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final @Nullable Duration kept;

    private record Day(long id, String depotId, Instant end) {}

    DetailsRetention(
            JdbcTemplate jdbc,
            TransactionTemplate transactions,
            @Value("${dispatch.retention.details:}") String setting) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        kept = setting.isBlank() ? null : parse(setting.strip());
    }

    @Scheduled(fixedDelayString = Retention.SWEEP)
    void sweep() {
        if (kept != null) {
            eraseDaysEndedBy(Instant.now().minus(kept));
        }
    }

    void eraseDaysEndedBy(Instant limit) {
        List<Day> candidates = jdbc.query(
                """
                select d.id, d.depot_id, d.date, depot.time_zone from delivery_day d join depot on depot.id = d.depot_id
                where d.date <= ? and exists (select from stop where day_id = d.id and %s)""".formatted(PERSONAL),
                (result, index) -> new Day(
                        result.getLong(1),
                        result.getString(2),
                        result.getObject(3, LocalDate.class)
                                .plusDays(1)
                                .atStartOfDay(ZoneId.of(result.getString(4)))
                                .toInstant()),
                LocalDate.ofInstant(limit, ZoneOffset.UTC));
        candidates.stream().filter(day -> !day.end().isAfter(limit)).forEach(this::erase);
    }

    private void erase(Day day) {
        transactions.executeWithoutResult(transaction -> {
            // Without the depot's lock, a writer that has read the stops could store the details again.
            jdbc.queryForList("select id from depot where id = ? for update", String.class, day.depotId());
            jdbc.update(
                    "update stop set name = null, phone = null, note = null, extra = null where day_id = ? and "
                            + PERSONAL,
                    day.id());
        });
    }

    /** A bare number counts days: as milliseconds, which other durations default to, it would erase everything. */
    private static Duration parse(String setting) {
        var wrong = new SetupException(
                "DISPATCH_RETENTION_DETAILS is %s.".formatted(setting),
                "Set it to a time from 0d to %dd, such as 90d, or leave it out to keep the details."
                        .formatted(LONGEST.toDays()));
        try {
            Duration kept = DurationStyle.detectAndParse(setting, ChronoUnit.DAYS);
            // 3m is three minutes, and was more likely meant as three months.
            if (kept.isNegative() || kept.compareTo(LONGEST) > 0 || setting.matches("\\d+[mM]")) {
                throw wrong;
            }
            return kept;
        } catch (IllegalArgumentException e) {
            throw wrong;
        }
    }
}
