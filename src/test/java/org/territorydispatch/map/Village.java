package org.territorydispatch.map;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.travel.Point;

/** Six by six cells of three stops round a depot, each quarter served by one driver. Three drivers can just do a day. */
record Village(List<String> drivers, String firstCell) {
    static final Point DEPOT = new Point(52.52, 13.405);
    static final LocalDate DAY = LocalDate.of(2025, 3, 3);
    private static final int SIDE = 6;
    private static final int STOPS_PER_CELL = 3;
    private static final int HISTORY_DAYS = 5;

    String cell(int index) {
        return index == 0 ? firstCell : "A" + index;
    }

    /** The cells run row by row from the south-west corner. */
    static Point centre(int index) {
        return new Point(DEPOT.lat() + 0.01 * (index / SIDE - 2.5), DEPOT.lon() + 0.016 * (index % SIDE - 2.5));
    }

    /** The history as a spreadsheet might hold it, with headers of its own and a column that means nothing here. */
    String history() {
        return IntStream.rangeClosed(1, HISTORY_DAYS)
                .mapToObj(day -> rows(DAY.minusDays(day) + ",", true))
                .collect(Collectors.joining(
                        "", "Date,Id,Latitude,Longitude,Postcode,Service Minutes,Courier,Weather\n", ""));
    }

    String stops() {
        return "id,lat,lon,cell,serviceMinutes\n" + rows("", false);
    }

    private String rows(String prefix, boolean past) {
        var rows = new StringBuilder();
        for (int stop = 0; stop < SIDE * SIDE * STOPS_PER_CELL; stop++) {
            int cell = stop / STOPS_PER_CELL;
            double angle = 2 * Math.PI * stop / STOPS_PER_CELL;
            double lat = centre(cell).lat() + 0.002 * Math.cos(angle);
            double lon = centre(cell).lon() + 0.003 * Math.sin(angle);
            String driver = drivers.get(2 * (cell / SIDE / 3) + cell % SIDE / 3);
            rows.append(String.format(Locale.ROOT, "%ss%d,%.6f,%.6f,%s,10", prefix, stop, lat, lon, cell(cell)));
            rows.append(past ? "," + driver + ",dry\n" : "\n");
        }
        return rows.toString();
    }
}
