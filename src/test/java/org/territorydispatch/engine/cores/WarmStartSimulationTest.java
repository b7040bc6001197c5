package org.territorydispatch.engine.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.engine.support.Progress;

class WarmStartSimulationTest {
    private final GridDepot town = new GridDepot();

    @Test
    void everyCellGetsAUsualDriverAndMostCoreCellsTheirOwner() {
        Design design = town.days(6, 1).design((Integer) null);

        Map<String, Map<String, Double>> usual = design.outlook().usualDrivers();
        assertThat(usual).hasSize(36);
        assertThat(usual.values())
                .allSatisfy(shares -> assertThat(shares.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .isCloseTo(1, within(1e-9)));
        assertThat(design.owners().entrySet())
                .filteredOn(core -> usual.get(core.getKey()).getOrDefault(core.getValue(), 0.0) > 0.5)
                .hasSizeGreaterThan(design.owners().size() * 2 / 3);
    }

    @Test
    void usualStopsLeaveOutDaysWithoutDemand() {
        Design design = town.day(1, 0).day(0, 0).day(2, 0).design(2);

        assertThat(design.outlook().usualStops().values()).hasSize(36).containsOnly(1.5);
    }

    @Test
    void aFixedCellsUsualDriverIsItsOwnerHoweverFarFromTheirCore() {
        Map<String, String> fixed = Map.of("A1", "d1", "F6", "d1", "A2", "d2", "F5", "d2");

        Design design = town.days(4, 1).design(new DesignOptions(2, 0.1, 2, 1, fixed, Set.of(), List.of(), 0));

        fixed.forEach(
                (cell, owner) -> assertThat(design.outlook().usualDrivers()).containsEntry(cell, Map.of(owner, 1.0)));
    }

    @Test
    void whatOthersKnowOfACoreDoesNotMakeThemItsUsualDriver() {
        Map<String, String> owners = town.days(4, 1).design(2).owners();
        Outlook asStrangers = simulate(owners, Progress.NONE);
        town.levels = PerformanceMatrix.of(
                owners.keySet().stream().map(cell -> new Level(cell, "d5", 0.9)).toList());

        assertThat(simulate(owners, Progress.NONE)).isEqualTo(asStrangers);
    }

    @Test
    void theDesignIsTheSameOnAnyNumberOfThreadsAndItsProgressEndsNearOne() {
        DesignProblem problem = town.days(8, 2).problem();
        var most = new DoubleAccumulator(Math::max, 0);

        Design onFour = CoreDesigner.design(problem, DesignOptions.defaults(3), 4, most::accumulate);

        assertThat(onFour.outlook().usualDrivers()).hasSize(36);
        assertThat(onFour).isEqualTo(CoreDesigner.design(problem, DesignOptions.defaults(3), Progress.NONE));
        assertThat(most.get()).isBetween(0.95, 1.0);
    }

    @Test
    void aSimulationOnSeveralThreadsStopsWhenCancelled() {
        town.days(8, 2);

        assertThatThrownBy(() -> simulate(Map.of(), share -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aSimulationThatIsCutShortNamesNoDriver() {
        town.days(4, 1);
        Outlook outlook = simulate(Map.of(), new Progress() {
            @Override
            public void report(double share) {}

            @Override
            public boolean finishRequested() {
                return true;
            }
        });

        assertThat(outlook.usualDrivers()).isEmpty();
        assertThat(outlook.usualStops()).hasSize(36);
    }

    private Outlook simulate(Map<String, String> owners, Progress progress) {
        DesignProblem problem = town.problem();
        var region = new Region(problem, DesignOptions.defaults(1), Set.of(), Set.of());
        return new WarmStartSimulation(problem, region, 1)
                .run(owners, Set.of(), 2, progress)
                .outlook();
    }
}
