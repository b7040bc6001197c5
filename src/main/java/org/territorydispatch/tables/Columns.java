package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalTime;

/**
 * The columns of stops, rosters and cells, with the headers that depots' files give them. An alias must mean the
 * same thing beyond doubt, since a table that holds two candidates for one field is refused.
 */
public final class Columns {
    private static final int MINUTES_A_DAY = 1440;
    private static final double LARGEST_LOAD = 1e9;
    private static final double MOST_STOPS = 1e6;

    public static final Column<String> STOP_ID =
            Column.id("id", "stop", "stop id", "order id", "order number", "delivery id", "tracking number");
    public static final Column<Double> LAT = Column.coordinate("lat", "latitude", "breitengrad", "latitud")
            .within(-90, 90)
            .required();
    public static final Column<Double> LON = Column.coordinate(
                    "lon", "lng", "long", "longitude", "längengrad", "longitud")
            .within(-180, 180)
            .required();
    public static final Column<String> CELL = Column.id("cell", cellAliases());
    public static final Column<Double> SERVICE_MINUTES = Column.decimal(
                    "serviceMinutes", "service min", "service mins", "service time", "service time minutes")
            .within(0, MINUTES_A_DAY);
    public static final Column<Double> SIZE =
            Column.decimal("size", "demand", "load").within(0, LARGEST_LOAD);
    public static final Column<LocalTime> WINDOW_START =
            Column.clock("windowStart", "window from", "time window start", "tw start", "earliest");
    public static final Column<LocalTime> WINDOW_END =
            Column.clock("windowEnd", "window to", "time window end", "tw end", "latest");
    public static final Column<Long> PRIORITY = Column.whole("priority").within(0, 1000);
    public static final Column<LocalDate> DATE = Column.date("date", "delivery date", "service date", "datum");
    public static final Column<String> DRIVER = Column.id("driver", driverAliases());
    public static final Column<Moment> SERVED_AT =
            Column.moment("servedAt", "delivered at", "completed at", "delivery time", "time delivered");

    public static final Column<String> DRIVER_ID = Column.id("id", driverAliases());
    public static final Column<String> NAME = Column.text("name", "driver name", "courier name", "full name");
    public static final Column<LocalTime> SHIFT_START = Column.clock("shiftStart", "start", "start time");
    public static final Column<Double> SHIFT_MINUTES = Column.decimal("shiftMinutes", "shift min", "shift mins")
            .within(0, MINUTES_A_DAY)
            .positive();
    public static final Column<Double> CAPACITY = Column.decimal("capacity", "van capacity", "vehicle capacity")
            .within(0, LARGEST_LOAD)
            .positive();

    public static final Column<String> CELL_ID = Column.id("id", cellAliases());
    public static final Column<Double> MEAN_STOPS =
            Column.decimal("meanStops", "average stops", "stops per day").within(0, MOST_STOPS);
    public static final Column<Double> STD_DEV_STOPS =
            Column.decimal("stdDevStops", "std dev", "standard deviation").within(0, MOST_STOPS);
    public static final Column<Double> MINUTES_PER_STOP =
            Column.decimal("minutesPerStop", "min per stop").within(0, MINUTES_A_DAY);

    private Columns() {}

    private static String[] cellAliases() {
        return new String[] {"cell", "cell id", "zip", "zip code", "postcode", "postal code", "plz", "zone", "zone id"};
    }

    private static String[] driverAliases() {
        return new String[] {"driver", "driver id", "courier", "courier id", "fahrer"};
    }
}
