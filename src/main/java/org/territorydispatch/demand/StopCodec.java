package org.territorydispatch.demand;

import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/**
 * A {@link StopRow} as plain values, in the one order in which the stop table and the spool both hold them. A value is
 * a String, Double, Integer, Boolean or Instant; a list or a map goes as JSON text.
 */
final class StopCodec {
    static final String DELIVERY = "driver, served_at, actual, status, reason";
    static final String COLUMNS = "id, lat, lon, geocode, named_cell, cell, service_minutes, size, "
            + "window_start_second, window_end_second, priority, needs, name, address, phone, note, extra, "
            + DELIVERY;

    private static final ObjectReader NEEDS = JsonMapper.shared().readerFor(StopNeeds.class);
    private static final ObjectReader TEXT_BY_KEY =
            JsonMapper.shared().readerFor(new TypeReference<Map<String, String>>() {});

    /** Hands over one row's values in turn. */
    interface Values<E extends Exception> {
        <T> @Nullable T next(Class<T> type) throws E;

        default <T> T required(Class<T> type) throws E {
            return Objects.requireNonNull(next(type));
        }
    }

    private StopCodec() {}

    static List<@Nullable Object> values(StopRow row) {
        Point place = row.site().point();
        StopDetails details = row.details();
        return Arrays.asList(
                row.id(),
                place == null ? null : place.lat(),
                place == null ? null : place.lon(),
                Objects.toString(row.site().geocode(), null),
                row.membership().named(),
                row.membership().cell(),
                row.serviceMinutes(),
                row.size(),
                second(row.windowStart()),
                second(row.windowEnd()),
                row.priority(),
                row.needs().equals(StopNeeds.NONE) ? null : JsonMapper.shared().writeValueAsString(row.needs()),
                details.name(),
                details.address(),
                details.phone(),
                details.note(),
                details.extra().isEmpty() ? null : JsonMapper.shared().writeValueAsString(details.extra()),
                row.delivery().driver(),
                row.delivery().servedAt(),
                row.delivery().actual(),
                Objects.toString(row.delivery().status(), null),
                row.delivery().reason());
    }

    static <E extends Exception> StopRow read(Values<E> in) throws E {
        return new StopRow(
                in.required(String.class),
                site(in.next(Double.class), in.next(Double.class), in.next(String.class)),
                new StopRow.Membership(in.next(String.class), in.next(String.class)),
                in.next(Double.class),
                in.required(Double.class),
                time(in.next(Integer.class)),
                time(in.next(Integer.class)),
                in.required(Integer.class),
                needs(in.next(String.class)),
                details(in),
                delivery(in));
    }

    static StopNeeds needs(@Nullable String json) {
        return json == null ? StopNeeds.NONE : NEEDS.readValue(json);
    }

    /** Reads {@link #DELIVERY}. */
    static <E extends Exception> StopRow.Delivery delivery(Values<E> in) throws E {
        return new StopRow.Delivery(
                in.next(String.class),
                in.next(Instant.class),
                in.required(Boolean.class),
                status(in.next(String.class)),
                in.next(String.class));
    }

    /** Reads name, address, phone, note and extra. */
    static <E extends Exception> StopDetails details(Values<E> in) throws E {
        var details = new StopDetails(
                in.next(String.class),
                in.next(String.class),
                in.next(String.class),
                in.next(String.class),
                textByKey(in.next(String.class)));
        return details.equals(StopDetails.NONE) ? StopDetails.NONE : details;
    }

    static StopRow.Site site(@Nullable Double lat, @Nullable Double lon, @Nullable String geocode) {
        return new StopRow.Site(
                lat == null || lon == null ? null : new Point(lat, lon),
                geocode == null ? null : Geocode.valueOf(geocode));
    }

    private static @Nullable DeliveryStatus status(@Nullable String name) {
        return name == null ? null : DeliveryStatus.valueOf(name);
    }

    private static Map<String, String> textByKey(@Nullable String json) {
        return json == null ? Map.of() : TEXT_BY_KEY.readValue(json);
    }

    private static @Nullable Integer second(@Nullable LocalTime time) {
        return time == null ? null : time.toSecondOfDay();
    }

    private static @Nullable LocalTime time(@Nullable Integer second) {
        return second == null ? null : LocalTime.ofSecondOfDay(second);
    }
}
