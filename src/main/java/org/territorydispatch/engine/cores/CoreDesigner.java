package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.support.Progress;

/** Designs core areas, and measures given ones. The same problem and options give the same design. */
public final class CoreDesigner {
    private static final int PASSES = 3;
    private static final int ITERATIONS_PER_GROUP = 150;
    /** Each thread of a day's search needs its own tables, so the memory estimate allows for this many. */
    private static final int MOST_THREADS = 2;

    private CoreDesigner() {}

    /** On the caller's thread alone. */
    public static Design design(DesignProblem problem, DesignOptions options, Progress progress) {
        return design(problem, options, 1, progress);
    }

    /**
     * There are fewer core areas than asked for only if drivers or cells run out, and more only if more drivers have
     * fixed cells.
     *
     * @param threads how many processors it may use, of which it takes up to two; the design is the same on any number
     * @throws NoDesignException if no cell can go in a core area
     */
    public static Design design(DesignProblem problem, DesignOptions options, int threads, Progress progress) {
        return designAverageDay(RotaLearning.averaged(problem), options, Math.min(threads, MOST_THREADS), progress);
    }

    private static Design designAverageDay(
            DesignProblem problem, DesignOptions options, int threads, Progress progress) {
        var week = new Week(problem);
        var region = new Region(problem, options, options.fixedCells().keySet(), options.excludedCells());
        requireOpenCell(region);
        var tours = new SampleTours(problem, options.seed(), threads);
        int count = coreAreas(problem, options, week, tours, progress.between(0, 0.1));
        tours.routeUsualDays(progress.between(0.1, 0.22));
        List<DriverShortage> shortages = tours.shortages(week, progress.between(0.22, 0.25));

        var match = new DriverMatch(problem, region, week, options.fixedCells().keySet());
        List<Anchor> anchors = match.toSeeds(FirstSeeds.choose(problem, region, options, count));
        Calibration calibration = tours.calibrate(region, Anchor.seeds(anchors));
        var model = new CoreModel(problem, region, calibration, options);
        var random = new SplittableRandom(options.seed());
        var borders = new Borders(region, problem.depot());
        var preferences = new Preferences(region, borders, anchors.size());
        var seeds = new SeedSearch(model, preferences, anchors, random);
        anchors = match.toSeeds(seeds.improve(progress.between(0.25, 0.38)));
        anchors = seeds.reseat(anchors, assign(model, preferences, anchors, 1, random, progress.between(0.38, 0.42)));

        int[] owners = assign(model, preferences, anchors, PASSES, random, progress.between(0.42, 0.55));
        anchors = match.toCores(anchors, owners, model.workloads());
        WarmStartSimulation.Result simulated = new WarmStartSimulation(problem, region, options.seed())
                .run(
                        driversByCell(region, anchors, owners),
                        options.fixedCells().keySet(),
                        threads,
                        progress.between(0.55, 1));
        Staffing.Result staff = new Staffing(problem, region, options, anchors, owners, simulated).solve();
        return new DesignFigures(model, borders, staff.anchors(), owners)
                .design(calibration)
                .withStaff(staff.outlook(), staff.busyDayRoutes(), shortages);
    }

    private static Map<String, String> driversByCell(Region region, List<Anchor> anchors, int[] owners) {
        Map<String, String> drivers = new HashMap<>();
        for (int cell : region.select(each -> owners[each] < anchors.size())) {
            drivers.put(region.id(cell), anchors.get(owners[cell]).driver().id());
        }
        return drivers;
    }

    /**
     * The figures of these territories on the problem's demand, with nothing moved. Cells that the problem lacks, or
     * that are out of reach, are dropped, and so is a territory that has no others.
     *
     * @param territories each with its own driver, who is among the problem's
     */
    public static Design measure(
            DesignProblem problem, DesignOptions options, List<Territory> territories, Calibration calibration) {
        return measureAverageDay(RotaLearning.averaged(problem), options, territories, calibration);
    }

    private static Design measureAverageDay(
            DesignProblem problem, DesignOptions options, List<Territory> territories, Calibration calibration) {
        Set<String> held = new HashSet<>();
        territories.forEach(territory -> held.addAll(territory.cells()));
        Set<String> excluded = new HashSet<>(options.excludedCells());
        excluded.removeAll(held);
        var region = new Region(problem, options, held, excluded);
        List<Anchor> anchors = new ArrayList<>();
        int[] owners = new int[region.size()];
        Arrays.fill(owners, Usage.NONE);
        for (Territory territory : territories) {
            int[] cells = territory.cells().stream()
                    .mapToInt(region::number)
                    .filter(cell -> cell != Region.UNKNOWN && region.isReachable(cell))
                    .toArray();
            if (cells.length > 0) {
                Arrays.stream(cells).forEach(cell -> owners[cell] = anchors.size());
                int seed = region.number(territory.seedCell());
                boolean kept = Arrays.stream(cells).anyMatch(cell -> cell == seed);
                anchors.add(new Anchor(
                        kept ? seed : SeedSearch.middle(region, cells, cells), driver(problem, territory), true, null));
            }
        }
        Arrays.setAll(owners, cell -> owners[cell] == Usage.NONE ? anchors.size() : owners[cell]);
        var model = new CoreModel(problem, region, calibration, options);
        return new DesignFigures(model, new Borders(region, problem.depot()), anchors, owners).design(calibration);
    }

    /** About the most heap that a design takes on any number of threads, beyond what grows with the history. */
    public static long bytesNeeded(int cells, int drivers, int stopsOnBusiestDay) {
        long tables = 16L * Double.BYTES * cells * (drivers + 1);
        long medians = (long) Double.BYTES * Math.min(cells, FirstSeeds.MOST_SITES) * FirstSeeds.MOST_SITES;
        int stops = Math.max(cells + SampleTours.MOST_MADE_STOPS, stopsOnBusiestDay);
        // The table of the first seeds is given back before any later day is routed.
        return tables + Math.max(medians, Planner.bytesNeeded(stops, drivers, MOST_THREADS));
    }

    private static int coreAreas(
            DesignProblem problem, DesignOptions options, Week week, SampleTours tours, Progress progress) {
        if (options.coreAreas() != null) {
            return options.coreAreas();
        }
        return options.earlier().isEmpty()
                ? Math.min(week.usuallyOnDuty(), tours.fewestDrivers(progress))
                : continuedCount(problem, options);
    }

    /** The earlier count, and one more for each new driver with fixed cells who cannot take a leaver's place. */
    private static int continuedCount(DesignProblem problem, DesignOptions options) {
        Set<String> owners = new HashSet<>(options.fixedCells().values());
        options.earlier().forEach(territory -> owners.add(territory.driver()));
        long staying = problem.drivers().stream()
                .filter(driver -> owners.contains(driver.id()))
                .count();
        return (int) Math.max(options.earlier().size(), staying);
    }

    private static int[] assign(
            CoreModel model,
            Preferences preferences,
            List<Anchor> anchors,
            int passes,
            SplittableRandom random,
            Progress progress) {
        int[] seeds = Anchor.seeds(anchors);
        Assignment assignment = Greedy.solve(model.searched(anchors));
        var search = new GroupSearch(model.region(), seeds, preferences.borderPrice(), random);
        for (int pass = 0; pass < passes; pass++) {
            search.improve(
                    assignment, ITERATIONS_PER_GROUP, progress.between(0.8 * pass / passes, 0.8 * (pass + 1) / passes));
        }
        return new PieceMender(preferences, search, seeds, assignment).mend(progress.between(0.8, 1));
    }

    private static void requireOpenCell(Region region) {
        if (region.select(region::isServed).length == 0) {
            throw new NoDesignException("No cell has demand that a driver can reach within a shift. Post a history, or"
                    + " cells with meanStops, and check the depot's location and shift.");
        }
        if (region.select(region::isOpen).length == 0) {
            throw new NoDesignException("Every cell with demand is in the flex zone or excluded. Lower flexZoneShare,"
                    + " or exclude fewer cells.");
        }
    }

    private static Driver driver(DesignProblem problem, Territory territory) {
        return problem.drivers().stream()
                .filter(driver -> driver.id().equals(territory.driver()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The problem lacks driver " + territory.driver()));
    }
}
