package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.fitting.LegTimes.Band;
import org.territorydispatch.engine.fitting.TimedRoute.TimedGap;

/**
 * Fits a {@link TimeModel} with given effects. It estimates means, since plans add gaps up. A gap's variance is taken
 * to grow with its expected minutes, so each round is a least squares weighted by the last round's predictions, after
 * which the effects of drivers, hours and cells are fitted to what is left.
 */
final class TimeRegression {
    private static final int ROUNDS = 5;
    private static final int SWEEPS = 2000;
    private static final int SERVICE = 0;
    private static final int SIZE = 1;
    private static final int FIRST_BAND = 2;

    /** Bands start where these shares of the legs are shorter, unless that is too near the band before. */
    private static final double[] BAND_QUANTILES = {0.2, 0.5, 0.8};

    private static final double SHORTEST_BAND_MINUTES = 0.05;
    private static final double LEAST_FACTOR = 0.1;
    /** Keeps gaps that are expected to take seconds from outweighing all others. */
    private static final double LEAST_WEIGHED_MINUTES = 0.5;
    /** How far, before any data, a stop's minutes or those of a band may be from the depot's settings. */
    private static final double PRIOR_DEVIATION_MINUTES = 10;

    private static final double LEAST_PACE = 0.2;

    private final List<TimedRoute> routes;
    private final Set<TimeEffect> effects;
    private final double serviceMinutesAsSet;
    private TimeModel model;

    private TimeRegression(List<TimedRoute> routes, Set<TimeEffect> effects, double serviceMinutesAsSet) {
        this.routes = routes;
        this.effects = effects;
        this.serviceMinutesAsSet = serviceMinutesAsSet;
        model = new TimeModel(firstService(), firstLegs(), Paces.EVEN);
    }

    /** @param serviceMinutesAsSet stays where the gaps say nothing else, as when every stop has its own minutes */
    static TimeModel fit(List<TimedRoute> routes, Set<TimeEffect> effects, double serviceMinutesAsSet) {
        var regression = new TimeRegression(routes, effects, serviceMinutesAsSet);
        regression.fitMinutesAndFactors();
        for (int round = 1; round < ROUNDS; round++) {
            regression.fitPaces();
            regression.fitCells();
            regression.fitMinutesAndFactors();
        }
        return new TimeModel(regression.model.service(), regression.legsWithSafeEnd(), regression.model.paces());
    }

    /** The fitted minutes of all these routes' legs, over those of the travel model. */
    static double meanLegFactor(List<TimedRoute> routes, LegTimes legs) {
        double[] minutes = routes.stream()
                .flatMap(route -> route.gaps().stream())
                .mapToDouble(TimedGap::legMinutes)
                .toArray();
        double all = Arrays.stream(minutes).sum();
        return all > 0 ? Arrays.stream(minutes).map(legs::minutes).sum() / all : 1;
    }

    /**
     * Legs from and to the depot are often longer than any that a gap shows. That far out, driving is taken to be
     * quicker than the model says only if it was so on the whole.
     */
    private LegTimes legsWithSafeEnd() {
        List<Band> bands = new ArrayList<>(model.legs().bands());
        Band last = bands.get(bands.size() - 1);
        double least = Math.min(1, meanLegFactor(routes, model.legs()));
        double longest = gaps().mapToDouble(TimedGap::legMinutes).max().orElse(0);
        if (bands.size() > 1 && last.factor() < least && longest > last.fromMinutes()) {
            bands.add(new Band(longest, least));
        }
        return new LegTimes(bands);
    }

    private Stream<TimedGap> gaps() {
        return routes.stream().flatMap(route -> route.gaps().stream());
    }

    private ServiceTimes firstService() {
        if (!effects.contains(TimeEffect.PARCELS)) {
            return new ServiceTimes(serviceMinutesAsSet, 0, 0, 0, Map.of());
        }
        var sizes = gaps().filter(gap -> !gap.ownService())
                .mapToDouble(gap -> ServiceTimes.handled(gap.serviced()))
                .summaryStatistics();
        return new ServiceTimes(serviceMinutesAsSet, 0, sizes.getAverage(), Math.max(0, sizes.getMax()), Map.of());
    }

    private LegTimes firstLegs() {
        List<Band> bands = new ArrayList<>(LegTimes.UNCHANGED.bands());
        if (effects.contains(TimeEffect.DISTANCE)) {
            double[] legs = gaps().mapToDouble(TimedGap::legMinutes).sorted().toArray();
            for (double share : BAND_QUANTILES) {
                double from = Math.max(legs[(int) (share * legs.length)], SHORTEST_BAND_MINUTES);
                if (from >= 1.5 * bands.get(bands.size() - 1).fromMinutes()) {
                    bands.add(new Band(from, 1));
                }
            }
        }
        return new LegTimes(bands);
    }

    private void fitMinutesAndFactors() {
        ServiceTimes service = model.service();
        List<Band> bands = model.legs().bands();
        int width = FIRST_BAND + bands.size();
        double[][] products = new double[width][width];
        double[] targets = new double[width];
        double[] row = new double[width];
        double dispersion = 0;
        int count = 0;
        for (TimedRoute route : routes) {
            double pace = model.paces().of(route.driver());
            for (TimedGap gap : route.gaps()) {
                double expected = pace * gap.workMinutes(model) + gap.parkingMinutes();
                double weight = 1 / Math.max(expected, LEAST_WEIGHED_MINUTES);
                double atStop = pace * gap.serviceScale();
                double given = gap.ownService() ? gap.serviced().serviceMinutes() : service.extraInCell(gap.serviced());
                row[SERVICE] = gap.ownService() ? 0 : atStop;
                row[SIZE] = row[SERVICE] * service.sizeBeyondUsual(gap.serviced());
                for (int band = 0; band < bands.size(); band++) {
                    row[FIRST_BAND + band] =
                            pace * gap.legScale() * model.legs().partIn(band, gap.legMinutes());
                }
                for (int one = 0; one < width; one++) {
                    targets[one] += weight * row[one] * (gap.minutes() - gap.parkingMinutes() - atStop * given);
                    for (int other = 0; other < width; other++) {
                        products[one][other] += weight * row[one] * row[other];
                    }
                }
                dispersion += weight * (gap.minutes() - expected) * (gap.minutes() - expected);
                count++;
            }
        }
        addPriors(products, targets, dispersion / Math.max(count, 1));
        double[] best = solve(products, targets);
        model = new TimeModel(
                new ServiceTimes(
                        best[SERVICE], best[SIZE], service.usualSize(), service.largestSize(), service.cellMinutes()),
                new LegTimes(IntStream.range(0, bands.size())
                        .mapToObj(band -> new Band(bands.get(band).fromMinutes(), best[FIRST_BAND + band]))
                        .toList()),
                model.paces());
    }

    /**
     * Pulls each figure gently toward the depot's setting. The last band's factor is pulled hardest: it also prices
     * the long legs from and to the depot, which no gap shows, so short and noisy legs must not set it wildly.
     */
    private void addPriors(double[][] products, double[] targets, double dispersion) {
        double strength = Math.max(dispersion, 1e-9);
        List<Band> bands = model.legs().bands();
        double perMinute = strength / (PRIOR_DEVIATION_MINUTES * PRIOR_DEVIATION_MINUTES);
        products[SERVICE][SERVICE] += perMinute;
        targets[SERVICE] += perMinute * serviceMinutesAsSet;
        products[SIZE][SIZE] += perMinute;
        for (int band = 0; band < bands.size(); band++) {
            double length = model.legs().partIn(band, Double.POSITIVE_INFINITY);
            double weight = Math.min(strength, perMinute * length * length);
            products[FIRST_BAND + band][FIRST_BAND + band] += weight;
            targets[FIRST_BAND + band] += weight;
        }
    }

    /** The normal equations by coordinate descent, which keeps minutes from falling under 0 and factors near it. */
    private static double[] solve(double[][] products, double[] targets) {
        double[] best = new double[targets.length];
        Arrays.fill(best, FIRST_BAND, best.length, 1);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int one = 0; one < best.length; one++) {
                double left = targets[one];
                for (int other = 0; other < best.length; other++) {
                    left -= products[one][other] * best[other];
                }
                best[one] = Math.max(best[one] + left / products[one][one], one < FIRST_BAND ? 0 : LEAST_FACTOR);
            }
        }
        return best;
    }

    private void fitPaces() {
        List<Paces.Hour> hours = effects.contains(TimeEffect.TIME_OF_DAY) ? hours() : List.of();
        Map<String, Double> byDriver = new HashMap<>();
        if (effects.contains(TimeEffect.DRIVER)) {
            // A driver's gaps on one day share their luck, so the evidence is counted in routes.
            var drivers = new GroupMeans<String>();
            var anyone = new TimeModel(model.service(), model.legs(), new Paces(Map.of(), hours));
            for (TimedRoute route : routes) {
                RouteSum sum = route.under(anyone);
                drivers.add(route.driver().id(), sum.minutes() / sum.predicted(), sum.predicted());
            }
            drivers.effects().forEach((driver, effect) -> byDriver.put(driver, Math.max(1 + effect, LEAST_PACE)));
        }
        model = new TimeModel(model.service(), model.legs(), new Paces(byDriver, hours));
    }

    private List<Paces.Hour> hours() {
        var hours = new GroupMeans<Integer>();
        for (TimedRoute route : routes) {
            double pace = model.paces().byDriver().getOrDefault(route.driver().id(), 1.0);
            for (TimedGap gap : route.gaps()) {
                double expected = pace * gap.workMinutes(model) + gap.parkingMinutes();
                hours.add(gap.hour(), gap.minutes() / expected, expected);
            }
        }
        return hours.effects().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(hour -> new Paces.Hour(
                        hour.getKey(), Math.max(1 + hour.getValue(), LEAST_PACE), hours.share(hour.getKey())))
                .toList();
    }

    private void fitCells() {
        if (!effects.contains(TimeEffect.CELL)) {
            return;
        }
        var cells = new GroupMeans<String>();
        var anywhere = new TimeModel(model.service().withCells(Map.of()), model.legs(), model.paces());
        for (TimedRoute route : routes) {
            double pace = model.paces().of(route.driver());
            for (TimedGap gap : route.gaps()) {
                String cell = gap.serviced().cell();
                if (cell != null && !gap.ownService()) {
                    double expected = pace * gap.workMinutes(anywhere) + gap.parkingMinutes();
                    double scale = pace * gap.serviceScale();
                    cells.add(
                            cell,
                            (gap.minutes() - expected) / scale,
                            scale * scale / Math.max(expected, LEAST_WEIGHED_MINUTES));
                }
            }
        }
        model = new TimeModel(model.service().withCells(cells.effects()), model.legs(), model.paces());
    }
}
