package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.support.Hungarian;

/**
 * Gives cores to drivers by the Hungarian method. It weighs what each driver knows, their skills, the way from their own
 * start, their shift and van, and how many days of the week they work.
 */
final class DriverMatch {
    /** What a minute in a core is worth even to a stranger, who will learn it: lets a long shift beat a short one. */
    private static final double WORTH_OF_ROOM = 0.05;

    /** The price of a minute of work that a core's driver lacks the skills for, since another must drive there for it. */
    private static final double PRICE_OF_SKILLS = 0.5;

    private static final double UNFIT = -1e9;

    private final DesignProblem problem;
    private final Region region;
    private final Set<String> fixed;
    private final Map<Driver, Double> attendance;

    /** @param fixed the cells that the user has given to a driver */
    DriverMatch(DesignProblem problem, Region region, Week week, Set<String> fixed) {
        this.fixed = fixed;
        this.problem = problem;
        this.region = region;
        attendance = problem.drivers().stream().collect(Collectors.toMap(driver -> driver, week::attendance));
    }

    /** Matches on the cells nearest each seed, of which a driver counts as much as their shift and van can hold. */
    List<Anchor> toSeeds(List<Anchor> anchors) {
        int[] seeds = Anchor.seeds(anchors);
        int[] nearest = IntStream.range(0, region.size())
                .map(cell -> region.isOpen(cell) ? region.nearest(cell, seeds) : seeds.length)
                .toArray();
        List<AreaWork> areas = areas(anchors, nearest);
        return seated(match(anchors, (core, driver) -> {
            double held = areas.get(core).shareHeldBy(driver, seeds[core]);
            // Room beyond the mean day still helps a little, on busy days.
            return worth(areas.get(core), driver, held < 1 ? held : 1.25 - 0.25 / held);
        }));
    }

    /** Matches on the cores as they are, among drivers whose shift, van and skills fit. A core keeps its driver in a tie. */
    List<Anchor> toCores(List<Anchor> anchors, int[] owners, Workloads workloads) {
        List<AreaWork> areas = areas(anchors, owners);
        return match(anchors, (core, driver) -> {
            Anchor anchor = anchors.get(core);
            int[] cells = areas.get(core).cells();
            double worth = worth(areas.get(core), driver, 1);
            if (driver.equals(anchor.driver())) {
                return worth + 1e-6;
            }
            boolean fits = Arrays.stream(cells).allMatch(cell -> region.skills().suits(driver, cell))
                    && workloads.fits(anchor.drivenBy(driver), cells);
            return fits ? worth : UNFIT;
        });
    }

    /** In minutes a day, for a driver who does this share of the area's work on the days when they are on duty. */
    private double worth(AreaWork area, Driver driver, double share) {
        double shorterWay = -area.longerWayOf(driver);
        double gained = share * (WORTH_OF_ROOM * area.minutes() + area.minutesSavedBy(driver, problem.levels()))
                + Math.min(1, share) * Math.max(0, shorterWay);
        return attendance.getOrDefault(driver, 1.0) * gained
                + Math.min(0, shorterWay)
                - PRICE_OF_SKILLS * area.minutesBeyondSkillsOf(driver);
    }

    /** Moves each seed whose driver lacks its skills to the nearest free cell that suits them, if there is one. */
    private List<Anchor> seated(List<Anchor> anchors) {
        List<Anchor> seated = new ArrayList<>(anchors);
        for (int core = 0; core < seated.size(); core++) {
            Anchor anchor = seated.get(core);
            if (!region.skills().suits(anchor.driver(), anchor.seed()) && !fixed.contains(region.id(anchor.seed()))) {
                int[] free = region.select(cell -> region.isOpen(cell)
                        && region.skills().suits(anchor.driver(), cell)
                        && !fixed.contains(region.id(cell))
                        && seated.stream().noneMatch(other -> other.seed() == cell));
                seated.set(core, free.length == 0 ? anchor : anchor.at(free[region.nearest(anchor.seed(), free)]));
            }
        }
        return seated;
    }

    private List<AreaWork> areas(List<Anchor> anchors, int[] owners) {
        return IntStream.range(0, anchors.size())
                .mapToObj(core -> new AreaWork(region, region.select(cell -> owners[cell] == core)))
                .toList();
    }

    private List<Anchor> match(List<Anchor> anchors, ToDoubleBiFunction<Integer, Driver> worth) {
        Set<Driver> taken =
                anchors.stream().filter(Anchor::bound).map(Anchor::driver).collect(Collectors.toSet());
        List<Driver> free = problem.drivers().stream()
                .filter(driver -> !taken.contains(driver))
                .toList();
        int[] cores = IntStream.range(0, anchors.size())
                .filter(core -> !anchors.get(core).bound())
                .toArray();
        double[][] cost = new double[cores.length][free.size()];
        for (int row = 0; row < cores.length; row++) {
            for (int column = 0; column < free.size(); column++) {
                cost[row][column] = -worth.applyAsDouble(cores[row], free.get(column));
            }
        }
        int[] chosen = Hungarian.assign(cost);
        List<Anchor> matched = new ArrayList<>(anchors);
        for (int row = 0; row < cores.length; row++) {
            matched.set(cores[row], anchors.get(cores[row]).drivenBy(free.get(chosen[row])));
        }
        return matched;
    }
}
