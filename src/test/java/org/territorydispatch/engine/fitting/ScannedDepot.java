package org.territorydispatch.engine.fitting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;

/**
 * A made-up depot with the default settings, whose scans follow known times: 7 minutes a stop and 1.5 times the
 * straight line's travel, at the levels of the default curve, and with the effects asked for.
 */
public final class ScannedDepot {
    public static final Point LOCATION = new Point(52.52, 13.405);
    public static final double SERVICE_MINUTES = 7;
    public static final double TIME_FACTOR = 1.5;
    public static final LocalDate FIRST = LocalDate.of(2025, 1, 6);

    static final double SERVICE_AS_SET = 4;
    static final double MINUTES_PER_SIZE = 0.8;
    static final double SLOW_CELL_MINUTES = 5;
    static final double SLOW_DRIVER_PACE = 1.3;
    static final double EVENING_PACE = 1.25;
    /** With the distance effect, a leg's first minute takes so many more. */
    static final double SETTING_OFF_MINUTES = 4;

    private static final StraightLine TRAVEL = new StraightLine(30, 1.3);
    private static final int CELLS_PER_DRIVER = 5;
    private static final int STOPS_PER_CELL = 5;
    private static final double EVENING_MINUTE = 15 * 60;

    /** Two work in the morning, and two in the evening. */
    static final List<Driver> DRIVERS = IntStream.range(0, 4)
            .mapToObj(at -> new Driver("d" + (at + 1), at < 2 ? 6 * 60 : EVENING_MINUTE, 480, Double.POSITIVE_INFINITY))
            .toList();

    private final Set<TimeEffect> effects;
    private final double noise;
    private final Random random;
    private final List<Day> days = new ArrayList<>();
    private final List<List<Delivery>> deliveries = new ArrayList<>();

    /** @param noise the deviation of the log of a gap; a route's gaps share a further fifth of it */
    public ScannedDepot(int dayCount, Set<TimeEffect> effects, double noise, long seed) {
        this.effects = effects;
        this.noise = noise;
        random = new Random(seed);
        PerformanceMatrix levels = PerformanceMatrix.STRANGERS;
        for (int day = 0; day < dayCount; day++) {
            List<Delivery> served = new ArrayList<>();
            for (int at = 0; at < DRIVERS.size(); at++) {
                // Drivers change areas every week, so that a slow driver can be told from a slow area.
                drive(DRIVERS.get(at), (at + day / 5) % DRIVERS.size(), levels, served);
            }
            List<Stop> stops = served.stream().map(Delivery::stop).toList();
            days.add(new Day(
                    stops, DRIVERS, TRAVEL.between(Day.placesOf(LOCATION, stops, DRIVERS)), Costs.DEFAULT, levels));
            deliveries.add(served);
            levels = levels.after(
                    served.stream()
                            .map(one -> new Visit(
                                    Objects.requireNonNull(one.stop().cell()), Objects.requireNonNull(one.driver())))
                            .collect(Collectors.toSet()),
                    LearningCurve.DEFAULT);
        }
    }

    /** The days from {@code first} up to {@code end}. */
    TimeLog log(int first, int end) {
        var log = new TimeLog(false, 1);
        IntStream.range(first, end).forEach(day -> log.add(days.get(day), deliveries.get(day), Set.of()));
        return log;
    }

    /** As a history, from {@link #FIRST} on. */
    public String csv(boolean withTimes) {
        var csv = new StringBuilder("date,id,lat,lon,cell,size,driver,servedAt\n");
        for (int day = 0; day < days.size(); day++) {
            LocalDate date = FIRST.plusDays(day);
            for (Delivery one : deliveries.get(day)) {
                Stop stop = one.stop();
                long second = Math.round(60 * Objects.requireNonNull(one.minute()));
                csv.append("%s,%s,%s,%s,%s,%s,%s,%s\n"
                        .formatted(
                                date,
                                stop.id(),
                                stop.place().lat(),
                                stop.place().lon(),
                                stop.cell(),
                                stop.size(),
                                one.driver(),
                                withTimes ? date.atStartOfDay().plusSeconds(second) : ""));
            }
        }
        return csv.toString();
    }

    private void drive(Driver driver, int area, PerformanceMatrix levels, List<Delivery> served) {
        double pace = luck(noise / 5)
                * (effects.contains(TimeEffect.DRIVER) && driver.id().equals("d1") ? SLOW_DRIVER_PACE : 1)
                * (effects.contains(TimeEffect.TIME_OF_DAY) && driver.shiftStartMinute() >= EVENING_MINUTE
                        ? EVENING_PACE
                        : 1);
        double minute = driver.shiftStartMinute() + 15;
        Stop last = null;
        for (int at = 0; at < CELLS_PER_DRIVER * STOPS_PER_CELL; at++) {
            int cell = at / STOPS_PER_CELL;
            var stop = new Stop(
                    "s" + served.size(),
                    new Point(
                            LOCATION.lat() + 0.015 * (area - 1.5) + 0.004 * random.nextDouble(),
                            LOCATION.lon() + 0.03 * (cell - 2) + 0.006 * random.nextDouble()),
                    "c" + area + cell,
                    SERVICE_AS_SET,
                    1 + random.nextInt(5));
            if (last != null) {
                minute += pace * luck(noise) * levels.level(last.cell(), driver.id()) * strangerMinutes(last, stop);
            }
            served.add(new Delivery(stop, driver.id(), minute));
            last = stop;
        }
    }

    private double strangerMinutes(Stop from, Stop to) {
        double leg = TRAVEL.minutes(from.place(), to.place());
        Map<TimeEffect, Double> extras = Map.of(
                TimeEffect.DISTANCE, SETTING_OFF_MINUTES * Math.min(leg, 1),
                TimeEffect.PARCELS, MINUTES_PER_SIZE * (from.size() - 3),
                TimeEffect.CELL, String.valueOf(from.cell()).endsWith("1") ? SLOW_CELL_MINUTES : 0);
        return SERVICE_MINUTES
                + TIME_FACTOR * leg
                + effects.stream()
                        .mapToDouble(effect -> extras.getOrDefault(effect, 0.0))
                        .sum();
    }

    /** With a mean of 1. */
    private double luck(double deviation) {
        return StrictMath.exp(deviation * random.nextGaussian() - deviation * deviation / 2);
    }
}
