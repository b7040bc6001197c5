package org.territorydispatch.engine.routing.internal.consistency;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Territories;

/**
 * What the search pays, beyond today's minutes, for giving stops to a driver: for taking a cell from those it belongs
 * to, and for moving a stop that an earlier plan had placed. Prices steer the search and are never reported.
 */
public final class ConsistencyCosts {
    private final Day day;
    private final Map<String, Integer> driverIndex;
    private final VisitShares shares;
    private final NextVisitLikelihood likelihoods;
    private final LearningCurve curve;
    private final double savedByStranger;
    private final double strength;
    private final Map<String, Integer> earlierDriver = new HashMap<>();
    /** By cell: its usual stops over today's. A cell that is unusually busy is the cheapest to give away. */
    private final Map<String, Double> usualShare = new HashMap<>();

    private final double meanLegMinutes;
    private final double meanStopMinutes;
    private final double meanCellMinutes;
    private final double[] none;

    public ConsistencyCosts(
            Day day,
            PlanOptions options,
            Map<String, String> covers,
            Map<String, Integer> driverIndex,
            int[][] neighbours) {
        this.day = day;
        this.driverIndex = driverIndex;
        double dial =
                options.policy() == Policy.ADAPTIVE ? options.territories().consistency() : 0;
        // The dial's odds: 1 at the default, and at its end enough to outweigh nearly any saving.
        strength = 1.002 * dial / (1.001 - dial);
        shares = new VisitShares(dial > 0 ? options.territories() : Territories.NONE, covers, driverIndex.keySet());
        curve = options.territories().curve();
        likelihoods = new NextVisitLikelihood(day, shares, curve, neighbours);
        savedByStranger = curve.savedByVisit(1, PriceTuning.RETURN_CHANCE);
        for (Itinerary route : options.earlier()) {
            Integer driver = driverIndex.get(route.driver());
            if (driver != null) {
                route.stops().forEach(stop -> earlierDriver.put(stop, driver));
            }
        }
        Map<String, Double> usualStops = options.territories().outlook().usualStops();
        day.stops().stream()
                .map(Stop::cell)
                .filter(cell -> cell != null && usualStops.containsKey(cell))
                .forEach(cell -> usualShare.merge(cell, 1.0, Double::sum));
        usualShare.replaceAll((cell, today) -> usualStops.getOrDefault(cell, today) / today);
        double longest =
                day.drivers().stream().mapToDouble(Driver::longestMinutes).max().orElse(0);
        double legs = 0;
        double total = 0;
        for (int stop = 0; stop < neighbours.length; stop++) {
            int[] near = neighbours[stop];
            double leg = near.length == 0
                    ? day.minutesToDepot(stop)
                    : day.minutesBetween(stop, near[Math.min(1, near.length - 1)]);
            double minutes = leg + day.stops().get(stop).serviceMinutes();
            // A stop out of all reach must not set the scale.
            if (minutes < longest) {
                legs += leg;
                total += minutes;
            }
        }
        meanLegMinutes = legs / Math.max(1, neighbours.length);
        meanStopMinutes = Math.max(0.1, total / Math.max(1, neighbours.length));
        meanCellMinutes = total
                / Math.max(1, day.stops().stream().map(Stop::cell).distinct().count());
        none = new double[day.drivers().size()];
    }

    /** By driver, for stops of one cell. The least is 0. */
    public double[] of(@Nullable String cell, int[] stops) {
        if ((cell == null || strength == 0) && earlierDriver.isEmpty()) {
            return none;
        }
        double[] worth = new double[none.length];
        if (cell != null && strength > 0) {
            addKnownFace(cell, worth);
            addLaterSavings(cell, stops, worth);
        }
        for (int stop : stops) {
            Integer driver = earlierDriver.get(day.stops().get(stop).id());
            if (driver != null) {
                worth[driver] += PriceTuning.MOVE_PRICE_STOPS * meanStopMinutes;
            }
        }
        double most = Arrays.stream(worth).max().orElse(0);
        return Arrays.stream(worth).map(own -> most - own).toArray();
    }

    private void addKnownFace(String cell, double[] worth) {
        VisitShares.Shares claims = shares.sharesOf(cell);
        double first = claims.byDriver().values().stream().max(Double::compare).orElse(1.0);
        // Where a driver calls seldom, each call counts for more in who the cell's usual driver is.
        double face = PriceTuning.KNOWN_FACE_SHARE * meanCellMinutes / claims.frequency();
        // The square favours the leader, so that a contested cell settles with one driver.
        claims.byDriver().forEach((id, claim) -> add(worth, id, face * (claim / first) * (claim / first)));
    }

    private void addLaterSavings(String cell, int[] stops, double[] worth) {
        double minutes = usualShare.getOrDefault(cell, 1.0)
                * Arrays.stream(stops)
                        .mapToDouble(stop -> day.stops().get(stop).serviceMinutes() + meanLegMinutes)
                        .sum();
        likelihoods
                .in(cell, stops[0])
                .forEach((id, likelihood) -> add(
                        worth,
                        id,
                        PriceTuning.LATER_SAVING_SHARE
                                * minutes
                                * likelihood
                                * atStake(day.levels().level(cell, id))));
    }

    private void add(double[] worth, String id, double minutes) {
        Integer driver = driverIndex.get(id);
        if (driver != null) {
            worth[driver] += strength * minutes;
        }
    }

    /** A driver who knows the cell fully makes up for a miss sooner than one who is still learning it. */
    private double atStake(double level) {
        double stake = savedByStranger > 0
                ? Math.max(0, curve.savedByVisit(level, PriceTuning.RETURN_CHANCE) / savedByStranger)
                : 1;
        return Math.min(PriceTuning.MOST_LEARNING_WEIGHT, stake * stake);
    }
}
