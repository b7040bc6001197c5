package org.territorydispatch.engine.routing.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Hours;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * What the search pays where routes differ from what people are used to: the usual hour at each stop, and the order of
 * the earlier routes. Arrays go by the day's index of a stop.
 *
 * @param pricePerMinute of serving the stop before or after its usual minute; 0 for a stop that has none
 * @param earlierPrevious the stop that it followed on its earlier route, {@link #FIRST}, or {@link #NEW}
 * @param orderPrice for each stop that now follows another, new stops aside
 */
public record Deviation(double[] usualMinute, double[] pricePerMinute, int[] earlierPrevious, double orderPrice) {
    public static final int FIRST = -1;
    public static final int NEW = -2;

    /** Null if the options price neither. */
    public static @Nullable Deviation of(Day day, PlanOptions options, int[][] neighbours) {
        Hours hours = options.hours();
        boolean keepsOrder = options.keepOrder() && !options.earlier().isEmpty();
        if (!keepsOrder && (hours.pricePerMinute() == 0 || hours.usualMinute().isEmpty())) {
            return null;
        }
        int count = day.stops().size();
        double[] usual = new double[count];
        double[] prices = new double[count];
        Map<String, Integer> indexes = new HashMap<>();
        double work = 0;
        for (int stop = 0; stop < count; stop++) {
            String id = day.stops().get(stop).id();
            indexes.put(id, stop);
            usual[stop] = hours.usualMinute().getOrDefault(id, 0.0);
            prices[stop] = hours.usualMinute().containsKey(id) ? hours.pricePerMinute() : 0;
            double leg = neighbours[stop].length == 0 ? 0 : day.minutesBetween(stop, neighbours[stop][0]);
            work += day.stops().get(stop).serviceMinutes() + (Double.isFinite(leg) ? leg : 0);
        }
        int[] previous = new int[count];
        Arrays.fill(previous, NEW);
        for (Itinerary route : keepsOrder ? options.earlier() : List.<Itinerary>of()) {
            int last = FIRST;
            for (int stop : route.stops().stream()
                    .map(indexes::get)
                    .filter(Objects::nonNull)
                    .toList()) {
                previous[stop] = last;
                last = stop;
            }
        }
        return new Deviation(usual, prices, previous, Tuning.ORDER_PRICE_STOPS * work / Math.max(1, count));
    }

    /** For a day with one stop for each of these groups, whose services take so long. It prices no order. */
    public Deviation ofGroups(List<Group> groups, List<Stop> merged) {
        double[] usual = new double[groups.size()];
        double[] prices = new double[groups.size()];
        for (int group = 0; group < usual.length; group++) {
            int[] stops = groups.get(group).stops;
            for (int stop : stops) {
                prices[group] += pricePerMinute[stop];
                usual[group] += pricePerMinute[stop] * usualMinute[stop];
            }
            // The group begins this long before its mean stop does.
            double lead = merged.get(group).serviceMinutes() * (stops.length - 1) / (2 * stops.length);
            usual[group] = prices[group] == 0 ? 0 : usual[group] / prices[group] - lead;
        }
        int[] previous = new int[usual.length];
        Arrays.fill(previous, NEW);
        return new Deviation(usual, prices, previous, 0);
    }

    public double priceAt(int stop, double minute) {
        return pricePerMinute[stop] * Math.abs(minute - usualMinute[stop]);
    }

    /** @param stops those of the route's calls */
    public double priceOf(Route route, int[] stops) {
        double price = 0;
        int last = FIRST;
        for (int at = 0; at < stops.length; at++) {
            int stop = stops[at];
            price += priceAt(stop, route.calls().get(at).startMinute());
            if (earlierPrevious[stop] != NEW) {
                price += earlierPrevious[stop] == last ? 0 : orderPrice;
                last = stop;
            }
        }
        return price;
    }
}
