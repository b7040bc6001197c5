package org.territorydispatch.depots;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotSettings.DepotLocation;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Listed;
import org.territorydispatch.tables.Row;

/** The columns of a roster that describe a driver's van and calendar. */
final class FleetColumns {
    private static final Column<Long> MAX_TRIPS = Columns.MAX_TRIPS.within(1, VehicleSettings.MOST_TRIPS);
    private static final Column<Long> MAX_STOPS = Columns.MAX_STOPS.within(1, VehicleSettings.MOST_STOPS);

    static final List<Column<?>> ALL = List.of(
            Columns.CAPACITIES,
            Columns.SKILLS,
            MAX_TRIPS,
            Columns.RELOAD_MINUTES,
            Columns.START_LAT,
            Columns.START_LON,
            Columns.END_LAT,
            Columns.END_LON,
            Columns.RETURNS,
            MAX_STOPS,
            Columns.MAX_ROUTE_MINUTES,
            Columns.SPEED_FACTOR,
            Columns.DRIVER_MINUTES,
            Columns.MINUTES_PER_KM,
            Columns.WORKDAYS,
            Columns.ABSENCES,
            Columns.FIRST_DAY,
            Columns.LAST_DAY);

    private FleetColumns() {}

    static VehicleSettings vehicle(Row row, Depot depot) {
        return new VehicleSettings(
                row.amounts(
                        Columns.CAPACITIES, depot.settings().vehicle().limits().keySet()),
                row.find(Columns.SKILLS, Listed.Labels::names),
                row.find(MAX_TRIPS, Long::intValue),
                row.find(Columns.RELOAD_MINUTES),
                place(row.find(Columns.START_LAT), row.find(Columns.START_LON)),
                place(row.find(Columns.END_LAT), row.find(Columns.END_LON)),
                row.find(Columns.RETURNS),
                row.find(MAX_STOPS, Long::intValue),
                row.find(Columns.MAX_ROUTE_MINUTES),
                row.find(Columns.SPEED_FACTOR),
                new VehicleSettings.DriverCosts(row.find(Columns.DRIVER_MINUTES), row.find(Columns.MINUTES_PER_KM)));
    }

    static DriverCalendar calendar(Row row) {
        return new DriverCalendar(
                row.find(
                        Columns.WORKDAYS,
                        given -> given.days().stream().map(Weekday::of).toList()),
                row.find(
                        Columns.ABSENCES,
                        given -> given.spans().stream()
                                .map(span -> new DriverCalendar.Absence(span.from(), span.to()))
                                .toList()),
                row.find(Columns.FIRST_DAY),
                row.find(Columns.LAST_DAY));
    }

    /** The columns that make one value with this one: both coordinates of a place, or else itself alone. */
    static List<Column<?>> together(Column<?> column) {
        return Stream.<List<Column<?>>>of(
                        List.of(Columns.START_LAT, Columns.START_LON), List.of(Columns.END_LAT, Columns.END_LON))
                .filter(place -> place.contains(column))
                .findFirst()
                .orElse(List.of(column));
    }

    private static @Nullable DepotLocation place(@Nullable Double lat, @Nullable Double lon) {
        return lat == null && lon == null ? null : new DepotLocation(lat, lon);
    }
}
