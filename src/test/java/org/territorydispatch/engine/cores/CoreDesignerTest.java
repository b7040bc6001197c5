package org.territorydispatch.engine.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Window;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.TravelMatrix;
import org.territorydispatch.engine.travel.TravelModel;

class CoreDesignerTest {
    private final GridDepot town = new GridDepot();

    @Test
    void everyCoreFitsItsOwnDriverOnOneWayRoadsWithGaps() {
        for (long seed = 0; seed < 12; seed++) {
            var random = new SplittableRandom(seed);
            var depot = new GridDepot().days(6, seed);
            depot.travel = oneWayRoads(seed);
            depot.drivers = IntStream.range(0, 5)
                    .mapToObj(number -> new Driver(
                            "d" + number,
                            480,
                            random.nextInt(120, 260),
                            0,
                            random.nextBoolean() ? random.nextInt(12, 40) : GridDepot.ANY_LOAD,
                            random.nextBoolean() ? new Break(30, new Window(520, 560)) : null))
                    .toList();

            Design design = depot.design(random.nextInt(1, 6));

            List<String> cells = new ArrayList<>(design.flexZone());
            cells.addAll(design.unassignedCells());
            for (CoreArea core : design.coreAreas()) {
                Driver driver = depot.drivers.get(
                        Integer.parseInt(core.territory().driver().substring(1)));
                assertThat(core.meanMinutes() + 2 * core.stdDevMinutes())
                        .as("seed %d", seed)
                        .isLessThan(driver.shiftMinutes() - (driver.rest() == null ? 0 : 30) + 1e-5);
                assertThat(core.meanSize() + 2 * core.stdDevSize())
                        .as("seed %d", seed)
                        .isLessThan(driver.capacity() + 1e-5);
                assertThat(core.territory().cells()).contains(core.territory().seedCell());
                cells.addAll(core.territory().cells());
            }
            assertThat(cells).hasSize(36).doesNotHaveDuplicates();
            assertThat(design.territories()).extracting(Territory::driver).doesNotHaveDuplicates();
            assertThat(design.lowerBoundMinutes()).as("seed %d", seed).isBetween(1.0, design.objectiveMinutes() + 1e-9);
            assertThat(design.objectiveMinutes()).isFinite();
        }
    }

    @Test
    void theFewestDriversOfAnOrdinaryDaySetTheCount() {
        assertThat(town.day(3, 4)
                        .day(3, 3)
                        .day(1, 1)
                        .day(4, 5)
                        .design((Integer) null)
                        .coreAreas())
                .hasSize(3);
    }

    @Test
    void withoutDriversInTheHistoryItsLightestDayIsRouted() {
        // 72 stops of 4.5 minutes and at least 65 of travel need a third shift of 180; 108 would need a fourth.
        town.drivers = GridDepot.roster(6, 180, GridDepot.ANY_LOAD);
        assertThat(town.day(3, 0)
                        .day(2, 0)
                        .day(3, 0)
                        .day(3, 0)
                        .design((Integer) null)
                        .coreAreas())
                .hasSize(3);
    }

    @Test
    void cellsThatAreBusyTogetherAddTheirDeviations() {
        CoreArea core = town.day(1, 1).day(3, 1).design(1).coreAreas().get(0);

        int cells = core.territory().cells().size();
        assertThat(cells).isGreaterThan(4);
        assertThat(core.stdDevMinutes()).isCloseTo(cells * 0.9 * 5 * Math.sqrt(2), within(1e-9));
        assertThat(core.stdDevSize()).isCloseTo(cells * Math.sqrt(2), within(1e-9));
        assertThat(core.overloadProbability()).isBetween(1e-4, 0.0228);
    }

    @Test
    void oneDayAndMoreCoresThanCellsStillGiveADesign() {
        town.side = 2;
        Design design = town.day(1, 0).design(5);

        assertThat(design.coreAreas())
                .hasSize(4)
                .allMatch(core -> core.stdDevMinutes() == 0 && core.overloadProbability() == 0);
        assertThat(design.coreShare()).isEqualTo(1);
    }

    @Test
    void cellsTooLargeForAnyDriverAreNamed() {
        town.side = 2;
        Design design = town.day(50, 4).design(1);

        assertThat(design.coreAreas()).singleElement().matches(core -> !core.fits() && core.overloadProbability() == 1);
        assertThat(design.oversizedCells()).hasSize(3).isEqualTo(design.unassignedCells());
    }

    @Test
    void aDepotOutOfReachOfItsCellsIsRefused() {
        town.day(1, 1).travel = new StraightLine(0.1, 1);
        assertThatThrownBy(() -> town.design(1))
                .isInstanceOf(NoDesignException.class)
                .hasMessageContaining("reach");
    }

    @Test
    void coresGoToThoseWhoKnowThemAndHaveTheHours() {
        town.days(5, 1).drivers = new ArrayList<>(GridDepot.roster(5, 200, GridDepot.ANY_LOAD));
        town.drivers.set(0, new Driver("d1", 480, 40, GridDepot.ANY_LOAD));
        Design strangers = town.design(3);
        assertThat(strangers.territories()).extracting(Territory::driver).doesNotContain("d1", "d5");

        List<String> known = strangers.territories().get(1).cells();
        town.levels = PerformanceMatrix.of(
                known.stream().map(cell -> new Level(cell, "d5", 0.9)).toList());

        assertThat(town.design(3).territories())
                .anyMatch(core -> core.driver().equals("d5") && core.cells().equals(known));
    }

    @Test
    void waitingInTheHistoryTakesRoomInTheShift() {
        town.days(5, 1).drivers = GridDepot.roster(3, 200, GridDepot.ANY_LOAD);
        Design free = town.design(2);
        town.change = stop -> {
            double opens = stop.id().hashCode() % 2 == 0 ? 480 : 620;
            return new Stop(stop.id(), stop.place(), stop.cell(), 5, 1, new Window(opens, opens + 50), 0);
        };

        Design waiting = town.design(2);

        assertThat(free.coreAreas()).allMatch(core -> core.waitingMinutes() == 0);
        assertThat(waiting.coreAreas()).allMatch(core -> core.waitingMinutes() > 20 && core.fits());
        assertThat(waiting.coreShare()).isLessThan(free.coreShare());
    }

    @Test
    void fixedAndExcludedCellsAreRespectedEvenInTheFlexZone() {
        Map<String, String> fixed = Map.of("C3", "d4", "A1", "d5", "F6", "d5");
        Design design =
                town.days(5, 1).design(new DesignOptions(1, 0.1, 2, 1, fixed, Set.of("A2", "B2"), List.of(), 0));

        assertThat(design.owners()).containsAllEntriesOf(fixed).doesNotContainKeys("A2", "B2");
        assertThat(design.coreAreas()).hasSize(2);
        assertThat(design.flexZone()).hasSize(3).doesNotContain("C3");
    }

    @Test
    void aRedesignMovesLittleMoreThanItsNewCoreNeeds() {
        Design before = town.days(8, 2).design(3);
        assertThat(town.design(DesignOptions.defaults(7).from(before.territories(), 3))
                        .owners())
                .isEqualTo(before.owners());

        Design after = town.design(DesignOptions.defaults(7).from(before.territories(), 4));

        Map<String, String> was = before.owners();
        Map<String, String> is = after.owners();
        long added = is.values().stream()
                .filter(driver -> !was.containsValue(driver))
                .count();
        long moved = town.problem().cells().stream()
                .filter(cell -> !Objects.equals(was.get(cell.id()), is.get(cell.id())))
                .count();
        assertThat(added).isGreaterThanOrEqualTo(3);
        assertThat(moved).isLessThan(2 * added);
    }

    @Test
    void aRedesignAddsACoreForANewDriverWithAFixedCell() {
        Design before = town.days(4, 2).design(2);

        Design after =
                town.design(new DesignOptions(null, 0.1, 2, 1, Map.of("C3", "d5"), Set.of(), before.territories(), 1));

        assertThat(after.territories()).extracting(Territory::driver).containsExactly("d1", "d2", "d5");
    }

    @Test
    void measuringADesignGivesItsOwnFiguresAndCountsPieces() {
        Design design = town.days(5, 3).design(3);
        assertThat(design.coreAreas()).allMatch(core -> core.pieces() == 1);
        assertThat(measure(design.territories(), design)).isEqualTo(design.withOutlook(Outlook.NONE));

        Design corners = measure(List.of(new Territory("d1", "A1", List.of("A1", "A2", "A6", "F6"))), design);

        assertThat(corners.coreAreas().get(0).pieces()).isEqualTo(3);
    }

    @Test
    void neitherRowOrderNorTheDateLineChangesADesign() {
        DesignProblem problem = town.days(4, 4).problem();
        List<DesignProblem.PastDay> history = problem.history().stream()
                .map(day -> new DesignProblem.PastDay(reversed(day.stops()), 0))
                .toList();
        var turned = new DesignProblem(
                problem.depot(),
                reversed(problem.cells()),
                history,
                reversed(problem.drivers()),
                problem.travel(),
                problem.costs(),
                problem.curve(),
                problem.levels());
        Design design = town.design(3);
        assertThat(CoreDesigner.design(turned, DesignOptions.defaults(1).from(List.of(), 3), Progress.NONE))
                .isEqualTo(design);

        town.depot = new Point(70, 179.99);
        Design arctic = measure(design.territories(), design);

        assertThat(arctic.objectiveMinutes()).isCloseTo(design.objectiveMinutes(), within(1e-3));
        assertThat(arctic.coreAreas()).allMatch(core -> core.pieces() == 1);
    }

    @Test
    void finishingEarlyStillGivesCoresThatFit() {
        var hurry = new Progress() {
            @Override
            public void report(double share) {
                assertThat(share).isBetween(0.0, 1.0);
            }

            @Override
            public boolean finishRequested() {
                return true;
            }
        };
        Design design = CoreDesigner.design(town.days(4, 1).problem(), DesignOptions.defaults(1), hurry);
        assertThat(design.coreAreas()).isNotEmpty().allMatch(CoreArea::fits);
    }

    private Design measure(List<Territory> territories, Design like) {
        return CoreDesigner.measure(town.problem(), DesignOptions.defaults(1), territories, like.calibration());
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    /** Each leg takes up to twice as long as the crow flies, and one in twenty does not exist. */
    private static TravelModel oneWayRoads(long seed) {
        return places -> {
            double[][] minutes = new double[places.size()][places.size()];
            for (int from = 0; from < minutes.length; from++) {
                for (int to = 0; to < minutes.length; to++) {
                    double km = places.get(from).kilometresTo(places.get(to));
                    var leg = new SplittableRandom(
                            Objects.hash(seed, rounded(places.get(from)), rounded(places.get(to))));
                    minutes[from][to] =
                            km < 1e-6 ? 0 : leg.nextInt(20) == 0 ? Double.POSITIVE_INFINITY : km * leg.nextDouble(1, 2);
                }
            }
            return new TravelMatrix(minutes, minutes);
        };
    }

    /** Tells a cell's stops and its centre from those of all others. */
    private static long rounded(Point place) {
        return 7919 * Math.round(1e3 * place.lat()) + 104_729 * Math.round(1e3 * place.lon());
    }
}
