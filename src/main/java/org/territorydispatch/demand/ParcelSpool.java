package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** An upload's rows, held by the database until the transaction ends, and handed back sorted by day. */
final class ParcelSpool {
    private static final int FETCHED_ROWS = 5000;

    private final JdbcTemplate jdbc;
    private final CopyWriter copy;
    private long count;

    ParcelSpool(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
        jdbc.execute("create temporary table parcel on commit drop as select " + StopColumns.NAMES
                + ", null::date as date, null::bigint as number, null::text as source from stop with no data");
        copy = new CopyWriter(jdbc, "pg_temp.parcel", StopColumns.NAMES + ", date, number, source");
    }

    void add(Parcel parcel) {
        StopColumns.write(parcel.stop(), copy)
                .field(parcel.date())
                .field(count++)
                .field(parcel.where())
                .endRow();
    }

    /** Hands over the rows by date, and within a date as they came. Call it once. */
    void drain(Consumer<Parcel> sink) {
        copy.flush();
        RowCallbackHandler hand = result -> sink.accept(new Parcel(
                result.getObject("date", LocalDate.class), result.getString("source"), StopColumns.read(result)));
        jdbc.query(
                "select * from pg_temp.parcel order by date, number",
                statement -> statement.setFetchSize(FETCHED_ROWS),
                hand);
        jdbc.execute("drop table pg_temp.parcel");
    }
}
