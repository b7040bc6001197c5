package org.territorydispatch.demand;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Amounts;
import org.territorydispatch.tables.Listed;

/** Makes one stop of the rows of a day that share an id. One merger serves all the days of an upload, in turn. */
final class ParcelMerger {
    private final Depot depot;
    private final Limits limits;
    private final InputErrors errors = new InputErrors();
    private final Tally merged = new Tally();
    private final Map<String, Parcel> day = new LinkedHashMap<>();
    private final Tally cut = new Tally();
    private final Set<String> cutToday = new HashSet<>();
    private long detailCharacters;

    ParcelMerger(Depot depot, Limits limits) {
        this.depot = depot;
        this.limits = limits;
    }

    void add(Parcel parcel) {
        Parcel first = day.get(parcel.stop().id());
        Parcel kept = first == null ? parcel : merge(first, parcel);
        day.put(parcel.stop().id(), kept);
        detailCharacters +=
                kept.stop().characters() - (first == null ? 0 : first.stop().characters());
        limits.check(Limit.DETAIL_CHARACTERS_PER_DAY, parcel.where(), detailCharacters);
        limits.check(Limit.STOPS_PER_DAY, parcel.where(), day.size());
    }

    /** The stops added since the last call. */
    List<StopRow> endDay() {
        List<StopRow> stops = day.values().stream().map(Parcel::stop).toList();
        day.clear();
        cutToday.clear();
        detailCharacters = 0;
        return stops;
    }

    InputErrors errors() {
        return errors;
    }

    Stream<Warning> warnings() {
        return Stream.concat(
                merged.warning(
                        "parcels-merged", "Rows merged into an earlier stop of their day with the same id and place"),
                cut.warning(
                        "details-cut",
                        "Stops whose parcels' details were cut to %d characters a text and %d keys of extra"
                                .formatted(StopDetails.LONGEST_TEXT, StopDetails.MOST_EXTRA_KEYS)));
    }

    private Parcel merge(Parcel first, Parcel next) {
        StopRow a = first.stop();
        StopRow b = next.stop();
        Window one = depot.hours().window(a.windowStart(), a.windowEnd());
        Window other = depot.hours().window(b.windowStart(), b.windowEnd());
        StopNeeds needs = NeedsMerger.merge(a, b, depot);
        boolean listsWindows = a.needs().windows() != null || b.needs().windows() != null;
        boolean apart = listsWindows
                ? needs.windows() == null
                : one.endMinute() < other.startMinute() || other.endMinute() < one.startMinute();
        if (a.located() && b.located() && !a.place().equals(b.place())) {
            return refuse(
                    first,
                    next,
                    "places",
                    row -> row.place().lat() + ", " + row.place().lon());
        } else if (!a.located() && !b.located() && !a.addressKey().equals(b.addressKey())) {
            return refuse(
                    first, next, "addresses", row -> Problem.quote(row.details().address()));
        } else if (differ(a.membership().named(), b.membership().named())) {
            return refuse(
                    first, next, "cells", row -> Problem.quote(row.membership().named()));
        } else if (differ(a.delivery().driver(), b.delivery().driver())) {
            return refuse(
                    first, next, "drivers", row -> Problem.quote(row.delivery().driver()));
        } else if (apart) {
            return refuse(first, next, "windows that do not meet", ParcelMerger::window);
        } else if (!NeedsMerger.isWithinLimits(needs)) {
            errors.add(
                    next.where(),
                    "The parcels of stop %s have more than %d loads, %d skills or %d windows between them. Leave some out."
                            .formatted(
                                    Problem.quote(b.id()), Amounts.MOST, Listed.MOST_LABELS, Listed.MOST_CLOCK_SPANS));
            return first;
        }
        merged.add(() -> "%s, stop %s".formatted(next.where(), Problem.quote(b.id())));
        var joiner = new DetailsMerger();
        // Two spellings of an address that is still to be looked up would not be found as one text.
        StopDetails details = joiner.merge(
                a.details(),
                a.located() || b.located() ? b.details() : b.details().withoutAddress());
        if (joiner.cut() && cutToday.add(b.id())) {
            cut.add(() -> "%s, stop %s".formatted(next.where(), Problem.quote(b.id())));
        }
        return new Parcel(
                first.date(),
                first.where(),
                new StopRow(
                        a.id(),
                        (a.located() ? a : b).site(),
                        (a.membership().named() == null ? b : a).membership(),
                        (b.serviceMinutes(depot) > a.serviceMinutes(depot) ? b : a).serviceMinutes(),
                        a.size() + b.size(),
                        listsWindows ? null : (other.startMinute() > one.startMinute() ? b : a).windowStart(),
                        listsWindows ? null : (other.endMinute() < one.endMinute() ? b : a).windowEnd(),
                        Math.max(a.priority(), b.priority()),
                        needs,
                        details,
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
        return row.windows().stream()
                .map(window -> Objects.toString(window.start(), "any time") + " to "
                        + Objects.toString(window.end(), "any time"))
                .collect(Collectors.joining(" or "));
    }
}
