package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.territorydispatch.engine.fitting.Scans.Scan;
import org.territorydispatch.engine.fitting.TimedRoute.TimedGap;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Vehicle;

/**
 * Gathers the gaps between scans for a time fit, a day at a time. It leaves out those that hold what a plan adds by
 * itself: a wait for a window, the driver's break and a reload.
 */
public final class TimeLog {
    /** A longer gap is taken for a pause. */
    public static final double LONGEST_GAP_MINUTES = 60;

    private final boolean timesMarkEnd;
    private final double keptShare;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<TimedRoute> routes = new ArrayList<>();
    private int days;
    private int leftOut;

    /**
     * @param timesMarkEnd whether a stop's time is the end of its service, and not the start
     * @param keptShare under 1, only a sample of the routes is kept
     */
    public TimeLog(boolean timesMarkEnd, double keptShare) {
        this.timesMarkEnd = timesMarkEnd;
        this.keptShare = keptShare;
    }

    /**
     * Adds the next recorded day.
     *
     * @param day with the depot's present settings, the levels before it, and all who drove
     * @param deliveries one for each of the day's stops, in their order
     * @param ownService the ids of the stops that gave their own service minutes
     */
    public void add(Day day, List<Delivery> deliveries, Set<String> ownService) {
        Map<String, List<Scan>> scanned = Scans.routes(deliveries);
        List<Driver> drivers = day.drivers().stream()
                .filter(driver -> scanned.containsKey(driver.id()) && random.nextDouble() < keptShare)
                .toList();
        day.travel()
                .settle(drivers.stream()
                        .map(driver -> scanned.getOrDefault(driver.id(), List.of()).stream()
                                .mapToInt(scan -> day.placeOf(scan.index()))
                                .toArray())
                        .toList());
        for (Driver driver : drivers) {
            addRoute(day, driver, scanned.getOrDefault(driver.id(), List.of()), ownService);
        }
        days++;
    }

    public int gaps() {
        return routes.stream().mapToInt(route -> route.gaps().size()).sum();
    }

    /** How many days have a usable gap. */
    public int days() {
        return (int) routes.stream().mapToInt(TimedRoute::day).distinct().count();
    }

    /** The real minutes of all gaps. */
    public double minutes() {
        return routes.stream().mapToDouble(route -> route.asSet().minutes()).sum();
    }

    /** Their minutes by the settings that the days came with. */
    public double minutesAsSet() {
        return routes.stream().mapToDouble(route -> route.asSet().predicted()).sum();
    }

    /** The part of {@link #minutesAsSet} that is driving. */
    public double travelMinutesAsSet() {
        return routes.stream()
                .flatMap(route -> route.gaps().stream())
                .mapToDouble(gap -> gap.legScale() * gap.legMinutes())
                .sum();
    }

    List<TimedRoute> routes() {
        return routes;
    }

    int leftOut() {
        return leftOut;
    }

    /** Gap {@code at} ends with the scan of that number. */
    private void addRoute(Day day, Driver driver, List<Scan> scans, Set<String> ownService) {
        IntToDoubleFunction minutes =
                at -> scans.get(at).minute() - scans.get(at - 1).minute();
        boolean[] dropped = new boolean[scans.size()];
        Break rest = driver.rest();
        if (rest != null) {
            dropLongest(
                    dropped,
                    1,
                    minutes,
                    at -> minutes.applyAsDouble(at) >= rest.minutes()
                            && scans.get(at).minute() >= rest.start().startMinute()
                            && scans.get(at - 1).minute() <= rest.start().endMinute());
        }
        Vehicle van = driver.vehicle();
        if (van.maxTrips() > 1) {
            dropLongest(
                    dropped,
                    van.maxTrips() - 1,
                    minutes,
                    at -> minutes.applyAsDouble(at) >= van.reloadMinutes()
                            && minutes.applyAsDouble(at)
                                    >= van.reloadMinutes()
                                            + day.minutesToDepot(
                                                    scans.get(at - 1).index())
                                            + day.minutesFromDepot(scans.get(at).index()));
        }
        List<TimedGap> gaps = new ArrayList<>();
        for (int at = 1; at < scans.size(); at++) {
            TimedGap gap = gap(day, driver, scans.get(at - 1), scans.get(at), ownService);
            if (dropped[at]
                    || gap.minutes() > LONGEST_GAP_MINUTES
                    || Double.isInfinite(gap.legMinutes())
                    || Scans.waited(scans.get(at - 1), scans.get(at), timesMarkEnd)) {
                leftOut++;
            } else {
                gaps.add(gap);
            }
        }
        // A route whose stops all have one time was reported at once, and says nothing of how long it took.
        if (gaps.stream().anyMatch(gap -> gap.minutes() > 0)) {
            routes.add(new TimedRoute(days, driver, gaps));
        } else {
            leftOut += gaps.size();
        }
    }

    private static void dropLongest(boolean[] dropped, int count, IntToDoubleFunction minutes, IntPredicate candidate) {
        IntStream.range(1, dropped.length)
                .filter(at -> !dropped[at] && candidate.test(at))
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -minutes.applyAsDouble(at)))
                .limit(count)
                .forEach(at -> dropped[at] = true);
    }

    private TimedGap gap(Day day, Driver driver, Scan from, Scan to, Set<String> ownService) {
        Scan serviced = timesMarkEnd ? to : from;
        Vehicle van = driver.vehicle();
        boolean moves = !from.stop().place().equals(to.stop().place());
        return new TimedGap(
                serviced.stop(),
                ownService.contains(serviced.stop().id()),
                day.levels().level(serviced.stop().cell(), driver.id()) * van.serviceFactor(),
                day.levels().level(from.stop().cell(), driver.id()) / van.speedFactor(),
                day.minutesBetween(from.index(), to.index()),
                moves ? van.parkingMinutes() : 0,
                Math.floorMod((int) Math.floor(from.minute() / 60), 24),
                to.minute() - from.minute());
    }
}
