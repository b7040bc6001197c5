package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.territorydispatch.engine.fitting.TimeFit.Errors;
import org.territorydispatch.engine.support.Progress;

/**
 * Fits a depot's times to the gaps between its scans. It starts with the minutes at a stop and one factor on travel,
 * and adds effects one at a time for as long as one clearly helps on days that it did not see.
 */
public final class TimeFitter {
    public static final int LEAST_GAPS = 100;
    public static final int LEAST_DAYS = 3;

    /** Days are held out in runs, so that a slow drift in the times counts as error. */
    private static final int FOLDS = 5;

    private static final int SPREAD_RUNS = 3;
    /** Shorter routes say little about the error of a day's work. */
    private static final int GAPS_OF_A_ROUTE = 8;
    /** An effect must lower the held-out loss by this many standard errors, and by {@link #LEAST_GAIN} of it. */
    private static final double STANDARD_ERRORS = 2;

    private static final double LEAST_GAIN = 0.002;
    /** The loss for each gap that times rounded to the second leave. */
    private static final double ROUNDING_LOSS = 1e-4;

    private final List<TimedRoute> routes;
    private final int[] days;
    private final double serviceMinutes;
    private final Progress progress;
    private double done;

    private TimeFitter(List<TimedRoute> routes, double serviceMinutes, Progress progress) {
        this.routes = routes;
        this.serviceMinutes = serviceMinutes;
        this.progress = progress;
        days = routes.stream().mapToInt(TimedRoute::day).distinct().toArray();
    }

    /**
     * @param serviceMinutes the depot's present setting
     * @param byDriver whether drivers may get a pace of their own
     */
    public static TimeFit fit(TimeLog log, double serviceMinutes, boolean byDriver, Progress progress) {
        var fitter = new TimeFitter(log.routes(), serviceMinutes, progress);
        boolean enough = log.gaps() >= LEAST_GAPS && fitter.days.length >= LEAST_DAYS;
        return new TimeFit(fitter.days.length, log.gaps(), log.leftOut(), enough ? fitter.fit(byDriver) : null);
    }

    private TimeFit.Found fit(boolean byDriver) {
        Set<TimeEffect> effects = select(byDriver);
        TimeModel model = TimeRegression.fit(routes, effects, serviceMinutes);
        List<RouteSum> heldOut = heldOut(effects);
        Set<TimeEffect> forAnyone = EnumSet.copyOf(effects);
        List<RouteSum> known = fromAfar(effects);
        List<RouteSum> unknown = forAnyone.remove(TimeEffect.DRIVER) ? fromAfar(forAnyone) : known;
        // A driver's pace may not last, so their range rests on the errors both with it and without it.
        List<RouteSum> either = Stream.concat(known.stream(), unknown.stream()).toList();
        return new TimeFit.Found(
                model,
                effects,
                TimeRegression.meanLegFactor(routes, model.legs()),
                Spread.of(effects.contains(TimeEffect.DRIVER) ? either : known),
                Spread.of(unknown),
                longEnough(heldOut).size(),
                errors(heldOut),
                errors(routes.stream().map(TimedRoute::asSet).toList()));
    }

    /**
     * A fit is used for weeks, while drivers come and go and the seasons turn. So its range is measured by fitting
     * the first third of the days and predicting the others, and likewise from the last third.
     */
    private List<RouteSum> fromAfar(Set<TimeEffect> effects) {
        List<RouteSum> sums = new ArrayList<>();
        for (int seen : new int[] {0, SPREAD_RUNS - 1}) {
            predict(effects, route -> runOf(route, SPREAD_RUNS) != seen, sums);
        }
        return longEnough(sums);
    }

    private Set<TimeEffect> select(boolean byDriver) {
        Set<TimeEffect> chosen = EnumSet.noneOf(TimeEffect.class);
        List<RouteSum> best = heldOut(chosen);
        while (true) {
            Set<TimeEffect> next = chosen;
            List<RouteSum> before = best;
            for (TimeEffect effect : TimeEffect.values()) {
                if (chosen.contains(effect) || (effect == TimeEffect.DRIVER && !byDriver)) {
                    continue;
                }
                Set<TimeEffect> tried = EnumSet.of(effect);
                tried.addAll(chosen);
                List<RouteSum> sums = heldOut(tried);
                if (helps(before, sums) && loss(sums) < loss(best)) {
                    next = tried;
                    best = sums;
                }
            }
            if (next.equals(chosen)) {
                return chosen;
            }
            chosen = next;
        }
    }

    /** Each route, in their order, as predicted by a fit without the run of days that it is in. */
    private List<RouteSum> heldOut(Set<TimeEffect> effects) {
        int folds = Math.min(FOLDS, days.length);
        List<RouteSum> sums = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int unseen = fold;
            predict(effects, route -> runOf(route, folds) == unseen, sums);
        }
        return sums;
    }

    /** Adds the held-out routes to {@code sums}, as a fit of the others predicts them. */
    private void predict(Set<TimeEffect> effects, Predicate<TimedRoute> heldOut, List<RouteSum> sums) {
        // The number of fits is not known beforehand; sixty is usual.
        done += (1 - done) / 30;
        progress.report(done);
        TimeModel model =
                TimeRegression.fit(routes.stream().filter(heldOut.negate()).toList(), effects, serviceMinutes);
        routes.stream().filter(heldOut).forEach(route -> sums.add(route.under(model)));
    }

    /** In which of so many equal runs of days the route lies. */
    private int runOf(TimedRoute route, int runs) {
        return Arrays.binarySearch(days, route.day()) * runs / days.length;
    }

    /** A paired test over routes, since the gaps of one route are not independent. */
    private static boolean helps(List<RouteSum> before, List<RouteSum> after) {
        int count = before.size();
        double gain = loss(before) - loss(after);
        double squares = 0;
        for (int route = 0; route < count; route++) {
            double apart = before.get(route).deviance() - after.get(route).deviance() - gain / count;
            squares += apart * apart;
        }
        int gaps = before.stream().mapToInt(RouteSum::gaps).sum();
        return gain > STANDARD_ERRORS * Math.sqrt(squares * count / (count - 1))
                && gain > LEAST_GAIN * loss(before) + ROUNDING_LOSS * gaps;
    }

    private static double loss(List<RouteSum> sums) {
        return sums.stream().mapToDouble(RouteSum::deviance).sum();
    }

    /** A depot whose routes are mostly short is judged on all of them. */
    private static List<RouteSum> longEnough(List<RouteSum> sums) {
        List<RouteSum> kept =
                sums.stream().filter(sum -> sum.gaps() >= GAPS_OF_A_ROUTE).toList();
        return 4 * kept.size() >= sums.size() ? kept : sums;
    }

    private static Errors errors(List<RouteSum> sums) {
        List<RouteSum> judged = longEnough(sums);
        double apart = judged.stream()
                .mapToDouble(sum -> Math.abs(sum.predicted() - sum.minutes()))
                .sum();
        double predicted = sums.stream().mapToDouble(RouteSum::predicted).sum();
        return new Errors(apart / minutes(judged), predicted / minutes(sums) - 1);
    }

    private static double minutes(List<RouteSum> sums) {
        return sums.stream().mapToDouble(RouteSum::minutes).sum();
    }
}
