package org.territorydispatch.engine.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.cells.DemandStatistics;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Vehicle;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

class FleetDesignTest {
    private static final Needs COLD = Needs.NONE.withSkills(Set.of("cold"));

    private final GridDepot town = new GridDepot();

    @Test
    void cellsThatNeedASkillGoToTheDriverWhoHasIt() {
        town.change = stop -> Set.of("E5", "E6", "F5", "F6").contains(stop.cell()) ? stop.withNeeds(COLD) : stop;
        equip("d5", van -> van.withSkills(Set.of("cold")));

        Design design = town.days(4, 1).design(3);

        for (String cell : List.of("E5", "E6", "F5", "F6")) {
            assertThat(design.owners()).containsEntry(cell, "d5");
            assertThat(design.outlook().usualDrivers()).containsEntry(cell, Map.of("d5", 1.0));
        }
        assertThat(design.coreAreas())
                .allSatisfy(core -> assertThat(core.missingSkills()).isEmpty());
    }

    @Test
    void aCellFixedToADriverWithoutItsSkillIsReported() {
        town.change = stop -> "F6".equals(stop.cell()) ? stop.withNeeds(COLD) : stop;
        equip("d5", van -> van.withSkills(Set.of("cold")));

        Design design =
                town.days(3, 1).design(new DesignOptions(2, 0.1, 2, 1, Map.of("F6", "d1"), Set.of(), List.of(), 0));

        assertThat(design.owners()).containsEntry("F6", "d1");
        assertThat(core(design, "d1").missingSkills()).containsExactly("cold");
    }

    @Test
    void aSkillThatAFewStopsNeedEverywhereLeavesTheOtherDriversTheirCores() {
        town.change = stop -> Integer.parseInt(stop.id().substring(1)) % 3 == 0 ? stop.withNeeds(COLD) : stop;
        equip("d5", van -> van.withSkills(Set.of("cold")));

        Design design = town.day(3, 0).day(3, 0).design(3);

        assertThat(design.territories())
                .allSatisfy(core -> assertThat(core.cells()).hasSizeGreaterThan(4));
    }

    @Test
    void aDriverGetsTheCoreAtTheirOwnStart() {
        Point northEast = new Plane(town.depot).pointAt(6, 6);
        Point southWest = new Plane(town.depot).pointAt(-6, -6);
        equip("d4", van -> van.withStart(northEast).withEnd(northEast));
        equip("d5", van -> van.withStart(southWest).withReturns(false));

        Design design = town.days(4, 1).design(4);

        assertThat(design.owners()).containsEntry("F6", "d4").containsEntry("A1", "d5");
    }

    @Test
    void everyCapacityPickupsAndStopsHoldOnBusyDays() {
        town.change = stop -> stop.withNeeds(
                stop.place().lat() > town.depot.lat()
                        ? Needs.NONE.withLoads(Map.of("kg", 10.0))
                        : Needs.NONE.withPickupLoads(Map.of("m3", 1.0)));
        town.drivers.forEach(driver -> equip(
                driver.id(),
                van -> van.withCapacities(Map.of("kg", 100.0, "m3", 14.0)).withMaxStops(16)));

        Design design = town.days(8, 1).design(4);

        for (Territory core : design.territories()) {
            assertThat(busyDay(core, stop -> stop.needs().loads().getOrDefault("kg", 0.0)))
                    .isLessThanOrEqualTo(100);
            assertThat(busyDay(core, stop -> stop.needs().pickupLoads().getOrDefault("m3", 0.0)))
                    .isLessThanOrEqualTo(14);
            assertThat(busyDay(core, stop -> 1)).isLessThanOrEqualTo(16);
        }
        assertThat(design.coreAreas()).allSatisfy(core -> {
            assertThat(core.loads())
                    .extracting(CoreArea.Load::name)
                    .containsExactly("loads.kg", "pickupLoads.m3", "stops");
            assertThat(core.utilisation()).isGreaterThan(0.55);
        });
        assertThat(design.lowerBoundMinutes()).isLessThanOrEqualTo(design.objectiveMinutes() + 1e-6);
    }

    @Test
    void reloadsLetACoreOutgrowItsVanAndTakeTheirTime() {
        town.drivers = GridDepot.roster(5, 300, 10);
        Design once = town.days(6, 1).design(2);
        town.drivers.forEach(
                driver -> equip(driver.id(), van -> van.withMaxTrips(3).withReloadMinutes(20)));

        Design thrice = town.design(2);
        town.drivers.forEach(driver -> equip(driver.id(), van -> van.withReloadMinutes(30)));
        Design slower = measure(thrice);

        assertThat(thrice.coreShare()).isGreaterThan(2.5 * once.coreShare());
        for (CoreArea core : thrice.coreAreas()) {
            assertThat(core.trips()).isEqualTo(3);
            assertThat(core.fits()).isTrue();
            assertThat(busyDay(core.territory(), Stop::size)).isLessThanOrEqualTo(30);
            assertThat(core(slower, core.territory().driver()).meanMinutes())
                    .isCloseTo(core.meanMinutes() + 2 * 10, within(1e-6));
        }
    }

    @Test
    void aDriversOwnPaceScalesTheirCoresMinutes() {
        Design plain = town.days(4, 1).design(2);
        CoreArea before = plain.coreAreas().get(0);
        equip(before.territory().driver(), van -> van.withSpeedFactor(0.5).withServiceFactor(2));

        Design slow = measure(plain);

        assertThat(slow.coreAreas().get(0).meanMinutes()).isCloseTo(2 * before.meanMinutes(), within(1e-6));
        assertThat(slow.coreAreas().get(0).stdDevMinutes()).isCloseTo(2 * before.stdDevMinutes(), within(1e-6));
        assertThat(slow.coreAreas().get(1).meanMinutes())
                .isCloseTo(plain.coreAreas().get(1).meanMinutes(), within(1e-6));
    }

    @Test
    void thereIsACoreForEachDriverThatPlansMustUse() {
        town.drivers = GridDepot.roster(5, 600, GridDepot.ANY_LOAD);
        DesignProblem problem = town.days(3, 1).problem();

        Design design = CoreDesigner.design(problem.withEvenDays(4, 0.5), DesignOptions.defaults(1), Progress.NONE);

        assertThat(town.design((Integer) null).coreAreas()).hasSize(1);
        assertThat(design.coreAreas()).hasSize(4);
    }

    @Test
    void inRandomFleetsEveryCoreOfSeveralCellsKeepsItsOwnDriversLimits() {
        town.side = 4;
        town.days(5, 1);
        for (int seed = 0; seed < 15; seed++) {
            var random = new SplittableRandom(seed);
            town.drivers = GridDepot.roster(4, 150, 12).stream()
                    .map(driver -> driver.withVehicle(randomVan(random)))
                    .toList();
            town.change = stop -> stop.withNeeds(("A1".equals(stop.cell()) ? COLD : Needs.NONE)
                    .withLoads(Map.of("kg", stop.place().lon() > town.depot.lon() ? 9.0 : 0))
                    .withPickupSize(stop.place().lat() > town.depot.lat() ? 2 : 0));

            Design design = town.design(3);

            assertThat(design.lowerBoundMinutes())
                    .as("seed %d", seed)
                    .isFinite()
                    .isLessThanOrEqualTo(design.objectiveMinutes() + 1e-6);
            for (Driver driver : town.drivers) {
                design.coreAreas().stream()
                        .filter(core -> core.territory().driver().equals(driver.id())
                                && core.territory().cells().size() > 1)
                        .forEach(core -> assertWithinLimits(core, driver));
            }
        }
    }

    private void assertWithinLimits(CoreArea core, Driver driver) {
        Vehicle van = driver.vehicle();
        Territory cells = core.territory();
        assertThat(core.trips()).as("%s", driver).isBetween(1, van.maxTrips());
        assertThat(core.meanMinutes() + 2 * core.stdDevMinutes())
                .as("%s", driver)
                .isLessThan(150.001);
        assertThat(busyDay(cells, Stop::size)).as("%s", driver).isLessThanOrEqualTo(12.0 * core.trips());
        assertThat(busyDay(cells, stop -> stop.needs().pickupSize()))
                .as("%s", driver)
                .isLessThanOrEqualTo(12.0 * core.trips());
        assertThat(busyDay(cells, stop -> stop.needs().loads().getOrDefault("kg", 0.0)))
                .as("%s", driver)
                .isLessThanOrEqualTo(van.capacities().getOrDefault("kg", Double.POSITIVE_INFINITY) * core.trips());
        assertThat(busyDay(cells, stop -> 1)).as("%s", driver).isLessThanOrEqualTo(van.maxStops());
        assertThat(core.missingSkills()).as("%s", driver).isEmpty();
        assertThat(core.utilisation()).as("%s", driver).isBetween(0.0, 1.0);
    }

    private Vehicle randomVan(SplittableRandom random) {
        Point home = new Plane(town.depot).pointAt(random.nextDouble(-9, 9), random.nextDouble(-9, 9));
        return Vehicle.PLAIN
                .withCapacities(random.nextBoolean() ? Map.of("kg", 50.0 * random.nextInt(3)) : Map.of())
                .withSkills(random.nextBoolean() ? Set.of("cold") : Set.of())
                .withMaxTrips(1 + random.nextInt(3))
                .withStart(random.nextBoolean() ? home : null)
                .withEnd(random.nextBoolean() ? home : null)
                .withReturns(random.nextInt(3) > 0)
                .withMaxStops(random.nextBoolean() ? 14 : Integer.MAX_VALUE)
                .withSpeedFactor(random.nextDouble(0.5, 1.5))
                .withParkingMinutes(random.nextInt(2));
    }

    private void equip(String id, UnaryOperator<Vehicle> change) {
        town.drivers = town.drivers.stream()
                .map(driver -> driver.id().equals(id) ? driver.withVehicle(change.apply(driver.vehicle())) : driver)
                .toList();
    }

    private Design measure(Design design) {
        return CoreDesigner.measure(
                town.problem(), DesignOptions.defaults(1), design.territories(), design.calibration());
    }

    /** The mean of the core's daily totals in the history, plus two deviations, less rounding. */
    private double busyDay(Territory core, ToDoubleFunction<Stop> amount) {
        double[] totals = town.problem().history().stream()
                .mapToDouble(day -> day.stops().stream()
                        .filter(stop -> core.cells().contains(stop.cell()))
                        .mapToDouble(amount)
                        .sum())
                .toArray();
        return Arrays.stream(totals).average().orElseThrow() + 2 * DemandStatistics.deviation(totals) - 1e-6;
    }

    private static CoreArea core(Design design, String driver) {
        return design.coreAreas().stream()
                .filter(core -> core.territory().driver().equals(driver))
                .findFirst()
                .orElseThrow();
    }
}
