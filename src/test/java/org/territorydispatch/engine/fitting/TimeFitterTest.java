package org.territorydispatch.engine.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.LegTimes.Band;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelMatrix;

class TimeFitterTest {
    private static final int DAYS = 30;
    private static final double NOISE = 0.3;
    private static final Driver DRIVER = new Driver("d", 480, 480, 100);

    private static TimeFit.Found fit(TimeLog log, boolean byDriver) {
        return Objects.requireNonNull(TimeFitter.fit(log, ScannedDepot.SERVICE_AS_SET, byDriver, Progress.NONE)
                .found());
    }

    private static TimeFit.Found fit(TimeEffect truth, boolean byDriver) {
        return fit(new ScannedDepot(DAYS, Set.of(truth), NOISE, 1).log(0, DAYS), byDriver);
    }

    private static Stop stop(String id, String cell, double size) {
        return new Stop(id, ScannedDepot.LOCATION, cell, 10, size);
    }

    /** Every leg takes 5 minutes. */
    private static Day dayOf(List<Stop> stops, Driver driver) {
        double[][] legs = new double[stops.size() + 1][stops.size() + 1];
        for (double[] row : legs) {
            Arrays.fill(row, 5);
        }
        return new Day(
                stops, List.of(driver), new TravelMatrix(legs, legs), Costs.DEFAULT, PerformanceMatrix.STRANGERS);
    }

    @Test
    void exactTimesGiveAStrangersValuesExactly() {
        TimeFit.Found found = fit(new ScannedDepot(6, Set.of(), 0, 1).log(0, 6), true);

        assertThat(found.effects()).isEmpty();
        assertThat(found.model().service().minutes()).isCloseTo(ScannedDepot.SERVICE_MINUTES, within(1e-3));
        assertThat(found.meanLegFactor()).isCloseTo(ScannedDepot.TIME_FACTOR, within(1e-3));
        assertThat(found.fitted().routeError()).isLessThan(1e-3);
        assertThat(found.asSet().bias()).isBetween(-0.45, -0.35);
    }

    @Test
    void noisyTimesGiveTheMeansAndNoEffectThatIsNotThere() {
        for (long seed = 0; seed < 10; seed++) {
            TimeFit.Found found = fit(new ScannedDepot(DAYS, Set.of(), NOISE, seed).log(0, DAYS), true);

            assertThat(found.effects()).as("seed %d", seed).isEmpty();
            assertThat(found.model().service().minutes())
                    .as("seed %d", seed)
                    .isCloseTo(ScannedDepot.SERVICE_MINUTES, withinPercentage(4));
            assertThat(found.meanLegFactor())
                    .as("seed %d", seed)
                    .isCloseTo(ScannedDepot.TIME_FACTOR, withinPercentage(10));
        }
    }

    @Test
    void theEffectsOfDistanceParcelsAndCellsAreFoundEachAlone() {
        TimeFit.Found distance = fit(TimeEffect.DISTANCE, true);
        assertThat(distance.effects()).containsExactly(TimeEffect.DISTANCE);
        assertThat(distance.model().service().minutes()
                        + distance.model().legs().minutes(5))
                .isCloseTo(7 + 1.5 * 5 + ScannedDepot.SETTING_OFF_MINUTES, withinPercentage(5));

        TimeFit.Found parcels = fit(TimeEffect.PARCELS, true);
        assertThat(parcels.effects()).containsExactly(TimeEffect.PARCELS);
        assertThat(parcels.model().service().minutesPerSize()).isCloseTo(ScannedDepot.MINUTES_PER_SIZE, within(0.1));
        assertThat(parcels.model().service().at(stop("s", "c00", 1000)))
                .isEqualTo(parcels.model().service().at(stop("s", "c00", 5)));

        TimeFit.Found cells = fit(TimeEffect.CELL, true);
        assertThat(cells.effects()).containsExactly(TimeEffect.CELL);
        assertThat(cells.model().service().at(stop("s", "c01", 1)))
                .isCloseTo(7 + ScannedDepot.SLOW_CELL_MINUTES, within(1.0));
        assertThat(cells.model().service().at(stop("s", "c02", 1))).isCloseTo(7, within(1.0));
    }

    @Test
    void anEveningShiftTakesTheEveningsPace() {
        TimeFit.Found found = fit(TimeEffect.TIME_OF_DAY, false);

        assertThat(found.effects()).containsExactly(TimeEffect.TIME_OF_DAY);
        Paces paces = found.model().paces();
        assertThat(paces.of(ScannedDepot.DRIVERS.get(3)) / paces.of(ScannedDepot.DRIVERS.get(0)))
                .isCloseTo(ScannedDepot.EVENING_PACE, within(0.06));
    }

    @Test
    void aDriversPaceIsUsedOnlyWhenAskedFor() {
        assertThat(fit(TimeEffect.DRIVER, false).model().paces().byDriver()).isEmpty();

        TimeFit.Found found = fit(TimeEffect.DRIVER, true);
        assertThat(found.effects()).containsExactly(TimeEffect.DRIVER);
        Driver slow = found.model().paces().applyTo(ScannedDepot.DRIVERS.get(0));
        Driver usual = found.model().paces().applyTo(ScannedDepot.DRIVERS.get(1));
        assertThat(slow.vehicle().serviceFactor() / usual.vehicle().serviceFactor())
                .isCloseTo(ScannedDepot.SLOW_DRIVER_PACE, within(0.06));
        assertThat(slow.vehicle().speedFactor() * slow.vehicle().serviceFactor())
                .isCloseTo(1, within(1e-9));
        assertThat(found.newcomerSpread().highRatio(250))
                .isGreaterThan(found.spread().highRatio(250));
    }

    @Test
    void theRangeHoldsForFourLaterRoutesInFive() {
        var depot = new ScannedDepot(200, Set.of(), NOISE, 3);
        TimeFit.Found found = fit(depot.log(0, 60), false);

        double held = depot.log(60, 200).routes().stream()
                .map(route -> route.under(found.model()))
                .mapToDouble(sum -> sum.minutes()
                                        >= sum.predicted() * found.spread().lowRatio(sum.predicted())
                                && sum.minutes()
                                        <= sum.predicted() * found.spread().highRatio(sum.predicted())
                        ? 1
                        : 0)
                .average()
                .orElseThrow();

        assertThat(held).isBetween(0.73, 0.87);
    }

    @Test
    void waitingTakesUpADelayAndAWindowHoldsBackAnEarlyDriver() {
        var spread = new Spread(1, 0, Math.log(0.8), Math.log(1.2));
        List<Stop> free = List.of(stop("a", "c", 1), stop("b", "c", 1));
        // 5 + 10 + 5 + 10 + 5 minutes from 480.
        EndRange plain = spread.end(RouteCost.drive(dayOf(free, DRIVER), DRIVER, new int[] {0, 1}));
        assertThat(plain.earliestMinute()).isCloseTo(480 + 0.8 * 35, within(1e-6));
        assertThat(plain.latestMinute()).isCloseTo(480 + 1.2 * 35, within(1e-6));

        List<Stop> bound = List.of(
                free.get(0).withWindow(new Window(480, 485)), free.get(1).withWindow(new Window(600, 700)));
        // Only the 10 + 5 minutes after the wait can vary.
        EndRange waited = spread.end(RouteCost.drive(dayOf(bound, DRIVER), DRIVER, new int[] {0, 1}));
        assertThat(waited.earliestMinute()).isCloseTo(600 + 0.8 * 15, within(1e-6));
        assertThat(waited.latestMinute()).isCloseTo(600 + 1.2 * 15, within(1e-6));
    }

    @Test
    void breaksWaitsAndLongPausesAreLeftOut() {
        Driver resting = DRIVER.withRest(new Break(30, new Window(520, 560)));
        double[] minutes = {490, 505, 520, 565, 580, 620, 635, 700};
        List<Delivery> day = new ArrayList<>();
        for (double minute : minutes) {
            Stop stop = stop("s" + day.size(), "c", 1);
            day.add(new Delivery(minute == 620 ? stop.withWindow(new Window(620, 700)) : stop, "d", minute));
        }
        var log = new TimeLog(false, 1);

        log.add(dayOf(day.stream().map(Delivery::stop).toList(), resting), day, Set.of());

        assertThat(log.leftOut()).isEqualTo(3);
        assertThat(log.minutes()).isEqualTo(4 * 15);
        assertThat(TimeFitter.fit(log, 4, true, Progress.NONE).found()).isNull();
    }

    @Test
    void fittedTravelAgreesWithThePlainSumOverBands() {
        var legs = new LegTimes(List.of(new Band(0, 4), new Band(1, 2), new Band(3, 1.5)));
        double[][] model = {{0, 0.5, 1, 2, 10, Double.POSITIVE_INFINITY}};
        Travel travel = legs.applyTo(new TravelMatrix(model, model));
        double[] expected = {0, 2, 4, 6, 4 + 4 + 7 * 1.5, Double.POSITIVE_INFINITY};

        for (int to = 0; to < expected.length; to++) {
            assertThat(travel.minutes(0, to)).isEqualTo(expected[to]);
            assertThat(legs.forModelScaledBy(2).minutes(2 * model[0][to])).isEqualTo(expected[to]);
            assertThat(travel.kilometres(0, to)).isEqualTo(model[0][to]);
        }
    }
}
