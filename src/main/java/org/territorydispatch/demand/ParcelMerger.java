package org.territorydispatch.demand;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Makes one stop of the rows of a day that share an id. One merger serves all the days of an upload, in turn. */
final class ParcelMerger {
    private final Depot depot;
    private final Limits limits;
    private final InputErrors errors = new InputErrors();
    private final Tally merged = new Tally();
    private final Map<String, Parcel> day = new LinkedHashMap<>();

    ParcelMerger(Depot depot, Limits limits) {
        this.depot = depot;
        this.limits = limits;
    }

    void add(Parcel parcel) {
        day.merge(parcel.stop().id(), parcel, this::merge);
        limits.check(Limit.STOPS_PER_DAY, parcel.where(), day.size());
    }

    /** The stops added since the last call. */
    List<StopRow> endDay() {
        List<StopRow> stops = day.values().stream().map(Parcel::stop).toList();
        day.clear();
        return stops;
    }

    InputErrors errors() {
        return errors;
    }

    Stream<Warning> warnings() {
        return merged.warning(
                "parcels-merged", "Rows merged into an earlier stop of their day with the same id and place");
    }

    private Parcel merge(Parcel first, Parcel next) {
        StopRow a = first.stop();
        StopRow b = next.stop();
        Window one = depot.hours().window(a.windowStart(), a.windowEnd());
        Window other = depot.hours().window(b.windowStart(), b.windowEnd());
        boolean apart = one.endMinute() < other.startMinute() || other.endMinute() < one.startMinute();
        if (!a.place().equals(b.place())) {
            return refuse(
                    first,
                    next,
                    "places",
                    row -> row.place().lat() + ", " + row.place().lon());
        } else if (differ(a.membership().named(), b.membership().named())) {
            return refuse(
                    first, next, "cells", row -> Problem.quote(row.membership().named()));
        } else if (differ(a.delivery().driver(), b.delivery().driver())) {
            return refuse(
                    first, next, "drivers", row -> Problem.quote(row.delivery().driver()));
        } else if (apart) {
            return refuse(first, next, "windows that do not meet", ParcelMerger::window);
        }
        merged.add(() -> "%s, stop %s".formatted(next.where(), Problem.quote(b.id())));
        return new Parcel(
                first.date(),
                first.where(),
                new StopRow(
                        a.id(),
                        a.place(),
                        (a.membership().named() == null ? b : a).membership(),
                        (b.serviceMinutes(depot) > a.serviceMinutes(depot) ? b : a).serviceMinutes(),
                        a.size() + b.size(),
                        (other.startMinute() > one.startMinute() ? b : a).windowStart(),
                        (other.endMinute() < one.endMinute() ? b : a).windowEnd(),
                        Math.max(a.priority(), b.priority()),
                        delivery(a.delivery(), b.delivery())));
    }

    private Parcel refuse(Parcel first, Parcel next, String what, Function<StopRow, String> value) {
        errors.add(
                next.where(),
                "Stop %s of %s has two %s: %s here, and %s in %s. Make them agree, or give each its own id."
                        .formatted(
                                Problem.quote(next.stop().id()),
                                next.date(),
                                what,
                                value.apply(next.stop()),
                                value.apply(first.stop()),
                                first.where()));
        return first;
    }

    private static StopRow.Delivery delivery(StopRow.Delivery a, StopRow.Delivery b) {
        return new StopRow.Delivery((a.driver() == null ? b : a).driver(), earlier(a.servedAt(), b.servedAt()), false);
    }

    /** A stop is served when its first parcel is. */
    static @Nullable Instant earlier(@Nullable Instant a, @Nullable Instant b) {
        return a == null || (b != null && b.isBefore(a)) ? b : a;
    }

    private static boolean differ(@Nullable String a, @Nullable String b) {
        return a != null && b != null && !a.equals(b);
    }

    private static String window(StopRow row) {
        return Objects.toString(row.windowStart(), "any time") + " to " + Objects.toString(row.windowEnd(), "any time");
    }
}
