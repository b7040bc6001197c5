package org.territorydispatch.tables;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.util.ReflectionUtils;

/**
 * The columns of stops, rosters and cells, with the headers that depots' files give them. An alias must mean the
 * same thing beyond doubt, since a table that holds two candidates for one field is refused. So a further header goes
 * into {@link Vocabulary}, and a new field is {@code tentative()}: neither can then make a file unreadable.
 */
public final class Columns {
    private static final int MINUTES_A_DAY = 1440;
    private static final double LARGEST_LOAD = 1e9;
    private static final double MOST_STOPS = 1e6;

    public static final Column<String> STOP_ID =
            Column.id("id", "stop", "stop id", "order id", "order number", "delivery id", "tracking number");
    public static final Column<Double> LAT = Column.coordinate("lat", "latitude", "breitengrad", "latitud")
            .likely(Vocabulary.LAT)
            .guessedBy(Vocabulary.LAT_WITHIN)
            .within(-90, 90)
            .required();
    public static final Column<Double> LON = Column.coordinate(
                    "lon", "lng", "long", "longitude", "längengrad", "longitud")
            .likely(Vocabulary.LON)
            .guessedBy(Vocabulary.LON_WITHIN)
            .within(-180, 180)
            .required();
    public static final Column<String> CELL = Column.id("cell", cellAliases());
    public static final Column<Double> SERVICE_MINUTES = Column.decimal(
                    "serviceMinutes", "service min", "service mins", "service time", "service time minutes")
            .likely(Vocabulary.SERVICE)
            .within(0, MINUTES_A_DAY);
    public static final Column<Double> SIZE =
            Column.decimal("size", "demand", "load").likely(Vocabulary.SIZE).within(0, LARGEST_LOAD);
    public static final Column<LocalTime> WINDOW_START = Column.clock(
                    "windowStart", "window from", "time window start", "tw start", "earliest")
            .likely(Vocabulary.WINDOW_START);
    public static final Column<LocalTime> WINDOW_END = Column.clock(
                    "windowEnd", "window to", "time window end", "tw end", "latest")
            .likely(Vocabulary.WINDOW_END);
    public static final Column<Long> PRIORITY = Column.whole("priority")
            .likely(Vocabulary.PRIORITY)
            .withWords(Vocabulary.PRIORITIES)
            .within(0, 1000);
    public static final Column<LocalDate> DATE = Column.date("date", "delivery date", "service date", "datum")
            .likely(Vocabulary.DATE)
            .guessedBy(Vocabulary.DATE_WITHIN);
    public static final Column<String> DRIVER = Column.id("driver", driverAliases());
    public static final Column<Moment> SERVED_AT =
            Column.moment("servedAt", "delivered at", "completed at", "delivery time", "time delivered");
    /** {@link #DRIVER}, for a history: there a column that is only probably the driver can do no harm. */
    public static final Column<String> PAST_DRIVER = DRIVER.likely(Vocabulary.DRIVER);

    public static final Column<String> RECIPIENT =
            Column.text("name").tentative().joinedFrom(Vocabulary.NAME);
    public static final Column<String> ADDRESS =
            Column.text("address").tentative().joinedFrom(Vocabulary.ADDRESS);
    public static final Column<String> PHONE = Column.text("phone").tentative().joinedFrom(Vocabulary.PHONE);
    public static final Column<String> NOTE = Column.text("note").tentative().joinedFrom(Vocabulary.NOTE);
    public static final Column<Pairs> EXTRA = Column.pairs("extra");

    public static final Column<Amounts> LOADS = Column.amounts("loads", "load").within(0, LARGEST_LOAD);
    public static final Column<Double> PICKUP_SIZE =
            Column.decimal("pickupSize").tentative().within(0, LARGEST_LOAD);
    public static final Column<Amounts> PICKUP_LOADS =
            Column.amounts("pickupLoads", "pickupLoad").within(0, LARGEST_LOAD);
    public static final Column<Listed.Labels> SKILLS = Column.labels("skills", "skill", "required skills");
    public static final Column<Listed.ClockSpans> WINDOWS =
            Column.clockSpans("windows", "window", "time window", "time windows", "delivery window", "Zeitfenster");
    public static final Column<Double> MAX_LATE =
            Column.decimal("maxLateMinutes").tentative().within(0, MINUTES_A_DAY);
    public static final Column<LocalTime> READY_AT = Column.clock("readyAt").tentative();
    public static final Column<Long> ATTEMPT =
            Column.whole("attempt").tentative().within(1, 1000);
    public static final Column<String> STATUS =
            Column.text("status", "delivery status").tentative();
    public static final Column<String> REASON =
            Column.text("reason", "failure reason").tentative();

    public static final Column<String> DRIVER_ID = Column.id("id", driverAliases());
    public static final Column<String> NAME = Column.text("name", "driver name", "courier name", "full name");
    public static final Column<LocalTime> SHIFT_START = Column.clock("shiftStart", "start", "start time");
    public static final Column<Double> SHIFT_MINUTES = Column.decimal("shiftMinutes", "shift min", "shift mins")
            .within(0, MINUTES_A_DAY)
            .positive();
    public static final Column<Double> CAPACITY = Column.decimal("capacity", "van capacity", "vehicle capacity")
            .within(0, LARGEST_LOAD)
            .positive();
    public static final Column<Double> OVERTIME =
            Column.decimal("maxOvertimeMinutes", "overtime minutes", "max overtime");
    public static final Column<Double> BREAK_MINUTES =
            Column.decimal("breakMinutes").inside("break");
    public static final Column<LocalTime> BREAK_START =
            Column.clock("breakWindowStart", "break from").inside("break");
    public static final Column<LocalTime> BREAK_END =
            Column.clock("breakWindowEnd", "break to").inside("break");

    public static final Column<Amounts> CAPACITIES =
            Column.amounts("capacities", "capacity").within(0, LARGEST_LOAD);
    public static final Column<Long> MAX_TRIPS = Column.whole("maxTrips").tentative();
    public static final Column<Double> RELOAD_MINUTES =
            Column.decimal("reloadMinutes").tentative();
    public static final Column<Double> START_LAT = ownPlace("start", "Lat", "Latitude", 90);
    public static final Column<Double> START_LON = ownPlace("start", "Lon", "Longitude", 180);
    public static final Column<Double> END_LAT = ownPlace("end", "Lat", "Latitude", 90);
    public static final Column<Double> END_LON = ownPlace("end", "Lon", "Longitude", 180);
    public static final Column<Boolean> RETURNS =
            Column.flag("returns", "returns to depot").tentative();
    public static final Column<Long> MAX_STOPS = Column.whole("maxStops").tentative();
    public static final Column<Double> MAX_ROUTE_MINUTES =
            Column.decimal("maxRouteMinutes").tentative();
    public static final Column<Double> SPEED_FACTOR =
            Column.decimal("speedFactor").tentative();
    public static final Column<Double> DRIVER_MINUTES =
            Column.decimal("driverMinutes", "costs driverMinutes").tentative().inside("costs");
    public static final Column<Double> MINUTES_PER_KM =
            Column.decimal("minutesPerKm", "costs minutesPerKm").tentative().inside("costs");
    public static final Column<Listed.Weekdays> WORKDAYS = Column.weekdays("workdays", "working days", "Arbeitstage");
    public static final Column<Listed.DateSpans> ABSENCES = Column.dateSpans("absences", "holidays", "Urlaub");
    public static final Column<LocalDate> FIRST_DAY = Column.date("firstDay").tentative();
    public static final Column<LocalDate> LAST_DAY = Column.date("lastDay").tentative();

    public static final Column<Double> SEQUENCE = Column.decimal("sequence", "seq", "position", "stop sequence");

    public static final Column<String> CELL_ID = Column.id("id", cellAliases());
    public static final Column<Double> MEAN_STOPS =
            Column.decimal("meanStops", "average stops", "stops per day").within(0, MOST_STOPS);
    public static final Column<Double> STD_DEV_STOPS =
            Column.decimal("stdDevStops", "std dev", "standard deviation").within(0, MOST_STOPS);
    public static final Column<Double> MINUTES_PER_STOP =
            Column.decimal("minutesPerStop", "min per stop").within(0, MINUTES_A_DAY);

    private Columns() {}

    /** The names of all the columns above, to which a depot may map its own headers. */
    public static SortedSet<String> fields() {
        var names = new TreeSet<String>();
        ReflectionUtils.doWithFields(
                Columns.class,
                field -> names.add(((Column<?>) field.get(null)).name()),
                field -> field.getType() == Column.class);
        return names;
    }

    /** Whether a field is one named amount, such as {@code load:kg}, to which a depot may map a header too. */
    public static boolean isAmount(String field) {
        return Stream.of(LOADS, PICKUP_LOADS, CAPACITIES).anyMatch(column -> column.keyIn(field) != null);
    }

    private static Column<Double> ownPlace(String place, String axis, String axisInFull, int most) {
        return Column.coordinate(place + axis, place + axisInFull, place + axis.replace("Lon", "Lng"))
                .tentative()
                .within(-most, most)
                .inside(place);
    }

    private static String[] cellAliases() {
        return new String[] {"cell", "cell id", "zip", "zip code", "postcode", "postal code", "plz", "zone", "zone id"};
    }

    private static String[] driverAliases() {
        return new String[] {"driver", "driver id", "courier", "courier id", "fahrer"};
    }
}
