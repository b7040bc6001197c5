package org.territorydispatch.engine.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.LearningCurve;

/**
 * What the search pays, beyond today's minutes, for giving stops to a driver: for taking a cell from those it belongs
 * to, and for moving a stop that an earlier plan had placed. Prices steer the search and are never reported.
 */
final class Prices {
    /** What a known face is worth at the default dial, as a share of a mean cell's minutes. */
    private static final double PER_CELL = 0.024;
    /** What a stranger's visit today saves on later days, as a share of the minutes that the cell usually takes. */
    private static final double PER_MINUTE = 0.03;
    /** The chance that a cell's driver keeps it for one more visit. */
    private static final double RETURNING = 0.75;
    /** Against a stranger's visit, which saves next to nothing on a curve that learns slowly. */
    private static final double MOST_AT_STAKE = 2;
    /** Moving a planned stop must save this many times a mean stop's minutes. */
    private static final double PER_MOVE = 1;

    private final Day day;
    private final Map<String, Integer> driverIndex;
    private final Habits habits;
    private final Prospects prospects;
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

    Prices(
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
        habits = new Habits(dial > 0 ? options.territories() : Territories.NONE, covers, driverIndex.keySet());
        curve = options.territories().curve();
        prospects = new Prospects(day, habits, curve, neighbours);
        savedByStranger = curve.savedByVisit(1, RETURNING);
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
            double leg = day.travel().minutes(stop + 1, near.length == 0 ? 0 : near[Math.min(1, near.length - 1)] + 1);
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
    double[] of(@Nullable String cell, int[] stops) {
        if ((cell == null || strength == 0) && earlierDriver.isEmpty()) {
            return none;
        }
        double[] worth = new double[none.length];
        if (cell != null) {
            addKnownFace(cell, worth);
            addLaterSavings(cell, stops, worth);
        }
        for (int stop : stops) {
            Integer driver = earlierDriver.get(day.stops().get(stop).id());
            if (driver != null) {
                worth[driver] += PER_MOVE * meanStopMinutes;
            }
        }
        double most = Arrays.stream(worth).max().orElse(0);
        return Arrays.stream(worth).map(own -> most - own).toArray();
    }

    private void addKnownFace(String cell, double[] worth) {
        Habits.Claims claims = habits.claimsOn(cell);
        double first = claims.byDriver().values().stream().max(Double::compare).orElse(1.0);
        // Where a driver calls seldom, each call counts for more in who the cell's usual driver is.
        double face = PER_CELL * meanCellMinutes / claims.frequency();
        // The square favours the leader, so that a contested cell settles with one driver.
        claims.byDriver().forEach((id, claim) -> add(worth, id, face * (claim / first) * (claim / first)));
    }

    private void addLaterSavings(String cell, int[] stops, double[] worth) {
        double minutes = usualShare.getOrDefault(cell, 1.0)
                * Arrays.stream(stops)
                        .mapToDouble(stop -> day.stops().get(stop).serviceMinutes() + meanLegMinutes)
                        .sum();
        prospects
                .in(cell, stops[0])
                .forEach((id, prospect) -> add(
                        worth,
                        id,
                        PER_MINUTE * minutes * prospect * atStake(day.levels().level(cell, id))));
    }

    private void add(double[] worth, String id, double minutes) {
        Integer driver = driverIndex.get(id);
        if (driver != null) {
            worth[driver] += strength * minutes;
        }
    }

    /** A driver who knows the cell fully makes up for a miss sooner than one who is still learning it. */
    private double atStake(double level) {
        double stake = savedByStranger > 0 ? Math.max(0, curve.savedByVisit(level, RETURNING) / savedByStranger) : 1;
        return Math.min(MOST_AT_STAKE, stake * stake);
    }
}
