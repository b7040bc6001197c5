package org.territorydispatch.familiarity;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;

/**
 * Pmat as it stood before some dates, so that no question and no correction replays the whole record.
 *
 * <p>Invariant: each month with a recorded day has a checkpoint no later than that day, and no recorded day is later
 * than the newest checkpoint.
 */
@Repository
class Checkpoints {
    /** The levels that the recorded days before the date leave. */
    record Checkpoint(LocalDate date, PerformanceMatrix levels) {}

    private final JdbcTemplate jdbc;

    Checkpoints(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    boolean anyFrom(String depotId, LocalDate date) {
        return Boolean.TRUE.equals(jdbc.queryForObject(
                "select exists (select from familiarity_checkpoint where depot_id = ? and date >= ?)",
                Boolean.class,
                depotId,
                date));
    }

    /** The newest checkpoint up to a date; before the first one, everyone is a stranger. */
    Checkpoint upTo(String depotId, LocalDate date) {
        return jdbc
                .query(
                        "select date, cells, drivers, levels from familiarity_checkpoint where depot_id = ? and date <= ? order by date desc limit 1",
                        (result, index) -> read(result),
                        depotId,
                        date)
                .stream()
                .findFirst()
                .orElse(new Checkpoint(Calendar.FIRST, PerformanceMatrix.STRANGERS));
    }

    /** Whether the newest checkpoint has this date, so that no later day is recorded. */
    boolean isNewest(String depotId, LocalDate date) {
        return date.equals(jdbc.queryForObject(
                "select max(date) from familiarity_checkpoint where depot_id = ?", LocalDate.class, depotId));
    }

    /** The levels of these cells alone, in the checkpoint that has this date. */
    PerformanceMatrix ofCells(String depotId, LocalDate date, Set<String> cells) {
        return PerformanceMatrix.of(jdbc.query(
                """
                select cell, drivers[at], levels[at]
                from familiarity_checkpoint, unnest(?) cell, unnest(array_positions(cells, cell)) at
                where depot_id = ? and date = ?""",
                (result, index) -> new Level(result.getString(1), result.getString(2), result.getDouble(3)),
                cells.toArray(String[]::new),
                depotId,
                date));
    }

    void dropAfter(String depotId, LocalDate date) {
        jdbc.update("delete from familiarity_checkpoint where depot_id = ? and date > ?", depotId, date);
    }

    /** One that is there already stays: it is dropped whenever a day before it changes. */
    void add(String depotId, Checkpoint checkpoint) {
        List<Level> levels = checkpoint.levels().levels();
        jdbc.update(
                "insert into familiarity_checkpoint values (?, ?, ?, ?, ?) on conflict do nothing",
                depotId,
                checkpoint.date(),
                levels.stream().map(Level::cell).toArray(String[]::new),
                levels.stream().map(Level::driver).toArray(String[]::new),
                levels.stream().mapToDouble(Level::level).toArray());
    }

    /** Keeps the first of each month, and the newest. */
    void thin(String depotId) {
        jdbc.update("""
                delete from familiarity_checkpoint c
                using (select date, lag(date) over (order by date) as earlier, lead(date) over (order by date) as later
                       from familiarity_checkpoint where depot_id = ?) n
                where c.depot_id = ? and c.date = n.date and n.later is not null
                  and n.earlier > n.date - extract(day from n.date)::integer""", depotId, depotId);
    }

    private static Checkpoint read(ResultSet result) throws SQLException {
        var cells = (String[]) result.getArray("cells").getArray();
        var drivers = (String[]) result.getArray("drivers").getArray();
        var levels = (Double[]) result.getArray("levels").getArray();
        return new Checkpoint(
                result.getObject("date", LocalDate.class),
                PerformanceMatrix.of(IntStream.range(0, cells.length)
                        .mapToObj(at -> new Level(cells[at], drivers[at], levels[at]))
                        .toList()));
    }
}
