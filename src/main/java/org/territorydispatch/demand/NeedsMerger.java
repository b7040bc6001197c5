package org.territorydispatch.demand;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.WorkingHours;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.tables.Amounts;
import org.territorydispatch.tables.Listed;

/** Combines the needs of two parcels for one stop, so that a visit which suits the stop suits both. */
final class NeedsMerger {
    private NeedsMerger() {}

    /** The windows are null where neither parcel lists any, and also where theirs do not meet. */
    static StopNeeds merge(StopRow one, StopRow other, Depot depot) {
        StopNeeds a = one.needs();
        StopNeeds b = other.needs();
        if (a.equals(StopNeeds.NONE) && b.equals(StopNeeds.NONE)) {
            return StopNeeds.NONE;
        }
        WorkingHours hours = depot.hours();
        return new StopNeeds(
                sum(a.loads(), b.loads()),
                both(a.pickupSize(), b.pickupSize(), Double::sum),
                sum(a.pickupLoads(), b.pickupLoads()),
                Stream.concat(StopNeeds.orEmpty(a.skills()).stream(), StopNeeds.orEmpty(b.skills()).stream())
                        .distinct()
                        .toList(),
                a.windows() == null && b.windows() == null ? null : common(one.windows(), other.windows(), hours),
                (lateness(other, depot) < lateness(one, depot) ? b : a).maxLateMinutes(),
                both(
                        a.readyAt(),
                        b.readyAt(),
                        BinaryOperator.maxBy(Comparator.comparingDouble(
                                time -> hours.window(time, null).startMinute()))),
                both(a.attempt(), b.attempt(), Math::max));
    }

    /** Whether a stop with these needs could be sent as one row. */
    static boolean isWithinLimits(StopNeeds needs) {
        return StopNeeds.orEmpty(needs.loads()).size() <= Amounts.MOST
                && StopNeeds.orEmpty(needs.pickupLoads()).size() <= Amounts.MOST
                && StopNeeds.orEmpty(needs.skills()).size() <= Listed.MOST_LABELS
                && StopNeeds.orEmpty(needs.windows()).size() <= Listed.MOST_CLOCK_SPANS;
    }

    /** A parcel with neither a window nor a limit of its own does not mind being late. */
    private static double lateness(StopRow row, Depot depot) {
        Double own = row.needs().maxLateMinutes();
        if (own != null) {
            return own;
        }
        return row.hasWindow() ? depot.maxLateMinutes() : Double.POSITIVE_INFINITY;
    }

    private static List<ClockWindow> common(List<ClockWindow> some, List<ClockWindow> others, WorkingHours hours) {
        Set<ClockWindow> common = new LinkedHashSet<>();
        for (ClockWindow a : some) {
            Window one = hours.window(a.start(), a.end());
            for (ClockWindow b : others) {
                Window other = hours.window(b.start(), b.end());
                if (one.startMinute() <= other.endMinute() && other.startMinute() <= one.endMinute()) {
                    common.add(new ClockWindow(
                            (other.startMinute() > one.startMinute() ? b : a).start(),
                            (other.endMinute() < one.endMinute() ? b : a).end()));
                }
            }
        }
        return List.copyOf(common);
    }

    private static Map<String, Double> sum(@Nullable Map<String, Double> a, @Nullable Map<String, Double> b) {
        var sum = new LinkedHashMap<>(StopNeeds.orEmpty(a));
        StopNeeds.orEmpty(b).forEach((name, amount) -> sum.merge(name, amount, Double::sum));
        return sum;
    }

    private static <T> @Nullable T both(@Nullable T a, @Nullable T b, BinaryOperator<T> combine) {
        if (a == null) {
            return b;
        }
        return b == null ? a : combine.apply(a, b);
    }
}
