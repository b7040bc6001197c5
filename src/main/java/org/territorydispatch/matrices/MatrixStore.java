package org.territorydispatch.matrices;

import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.engine.travel.Point;

/** The stored matrices. Rows travel a few at a time, so that a large matrix is never in memory twice. */
@Repository
class MatrixStore {
    private static final int ROWS_AT_A_TIME = 100;
    private static final String OF_DAY = " from day_matrix_row where depot_id = ? and date = ?";

    private final JdbcTemplate jdbc;

    MatrixStore(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** The depot's row first; none for a day without a matrix. */
    @Transactional(readOnly = true)
    List<MatrixRow> read(String depotId, LocalDate date) {
        return jdbc.query(
                connection -> {
                    PreparedStatement select = connection.prepareStatement(
                            "select stop_id, start_of, end_of, lat, lon, minutes, kilometres" + OF_DAY
                                    + " order by position");
                    select.setString(1, depotId);
                    select.setObject(2, date);
                    select.setFetchSize(ROWS_AT_A_TIME);
                    return select;
                },
                (row, number) -> {
                    byte[] kilometres = row.getBytes("kilometres");
                    return new MatrixRow(
                            row.getString("stop_id"),
                            row.getString("start_of"),
                            row.getString("end_of"),
                            new Point(row.getDouble("lat"), row.getDouble("lon")),
                            unpack(row.getBytes("minutes")),
                            kilometres == null ? null : unpack(kilometres));
                });
    }

    long rowCount(String depotId, LocalDate date) {
        return Objects.requireNonNull(jdbc.queryForObject("select count(*)" + OF_DAY, Long.class, depotId, date));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    void replace(String depotId, LocalDate date, List<MatrixRow> rows) {
        delete(depotId, date);
        jdbc.batchUpdate(
                "insert into day_matrix_row (depot_id, date, position, stop_id, lat, lon, minutes, kilometres,"
                        + " start_of, end_of) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, rows.size()).boxed().toList(),
                ROWS_AT_A_TIME,
                (insert, position) -> {
                    MatrixRow row = rows.get(position);
                    insert.setString(1, depotId);
                    insert.setObject(2, date);
                    insert.setInt(3, position);
                    insert.setString(4, row.stopId());
                    insert.setDouble(5, row.place().lat());
                    insert.setDouble(6, row.place().lon());
                    insert.setBytes(7, pack(row.minutes()));
                    insert.setBytes(8, row.kilometres() == null ? null : pack(row.kilometres()));
                    insert.setString(9, row.startOf());
                    insert.setString(10, row.endOf());
                });
    }

    /** Whether there was one. */
    boolean delete(String depotId, LocalDate date) {
        return jdbc.update("delete" + OF_DAY, depotId, date) > 0;
    }

    private static byte[] pack(double[] legs) {
        ByteBuffer bytes = ByteBuffer.allocate(legs.length * Double.BYTES);
        bytes.asDoubleBuffer().put(legs);
        return bytes.array();
    }

    private static double[] unpack(byte[] bytes) {
        double[] legs = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(legs);
        return legs;
    }
}
