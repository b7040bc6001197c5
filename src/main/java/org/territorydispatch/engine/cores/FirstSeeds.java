package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.cells.PMedian;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Point;

/** Where cores start: at those of an earlier design, among a driver's fixed cells, or at the weighted m-median. */
final class FirstSeeds {
    /** The m-median is taken over at most this many cells, as its table is square. */
    static final int MOST_SITES = 2_000;

    private final DesignProblem problem;
    private final Region region;
    private final DesignOptions options;
    private final Map<String, Driver> roster;
    private final List<Anchor> anchors = new ArrayList<>();

    private FirstSeeds(DesignProblem problem, Region region, DesignOptions options) {
        this.problem = problem;
        this.region = region;
        this.options = options;
        roster = problem.drivers().stream().collect(Collectors.toMap(Driver::id, driver -> driver));
    }

    /**
     * Up to {@code wanted} cores, and one for each driver with fixed cells in any case. A core that is not bound holds
     * a stand-in driver until it is matched.
     */
    static List<Anchor> choose(DesignProblem problem, Region region, DesignOptions options, int wanted) {
        var seeds = new FirstSeeds(problem, region, options);
        int count = Math.min(wanted, problem.drivers().size());
        seeds.addFixed();
        seeds.addEarlier(count);
        seeds.addNew(count);
        return seeds.anchors;
    }

    private void addFixed() {
        Map<String, List<Integer>> byDriver = new TreeMap<>();
        for (int cell : region.select(region::isReachable)) {
            String driver = options.fixedCells().get(region.id(cell));
            if (driver != null) {
                byDriver.computeIfAbsent(driver, id -> new ArrayList<>()).add(cell);
            }
        }
        byDriver.forEach((id, cells) -> {
            Driver driver = roster.get(id);
            if (driver != null) {
                Territory earlier = options.earlier().stream()
                        .filter(territory -> territory.driver().equals(id))
                        .findFirst()
                        .orElse(null);
                int seed = earlier == null ? Region.UNKNOWN : seedOf(earlier);
                int[] fixed = cells.stream().mapToInt(Integer::intValue).toArray();
                anchors.add(new Anchor(
                        seed == Region.UNKNOWN ? SeedSearch.middle(region, fixed, fixed) : seed,
                        driver,
                        true,
                        earlier));
            }
        });
    }

    /** If there is no room for all, the cores that go are those of leavers, and then the lightest. */
    private void addEarlier(int count) {
        Comparator<Territory> order = Comparator.comparing((Territory core) -> !roster.containsKey(core.driver()))
                .thenComparing(core ->
                        -Arrays.stream(cellsOf(core)).mapToDouble(region::work).sum())
                .thenComparing(Territory::driver);
        for (Territory territory : options.earlier().stream().sorted(order).toList()) {
            int seed = seedOf(territory);
            boolean added = anchors.stream().anyMatch(anchor -> territory.equals(anchor.earlier()));
            if (anchors.size() < count && seed != Region.UNKNOWN && !added) {
                Driver driver = roster.get(territory.driver());
                anchors.add(new Anchor(seed, driver == null ? standIn() : driver, driver != null, territory));
            }
        }
    }

    private void addNew(int count) {
        int[] free = region.select(this::isFree);
        int[] fitting =
                Arrays.stream(free).filter(cell -> !region.isOversized(cell)).toArray();
        int missing = Math.min(count - anchors.size(), free.length);
        if (missing <= 0) {
            return;
        }
        int[] sites = fitting.length >= missing ? fitting : free;
        // The m-median is of the whole region. Each core that is there already takes the place of its nearest median.
        int[] medians = medians(sites, Math.min(anchors.size() + missing, sites.length));
        for (int at = 0; medians.length > missing; at++) {
            int taken = medians[region.nearest(anchors.get(at).seed(), medians)];
            medians = Arrays.stream(medians).filter(median -> median != taken).toArray();
        }
        Arrays.stream(medians).forEach(seed -> anchors.add(new Anchor(seed, standIn(), false, null)));
    }

    private int[] medians(int[] cells, int count) {
        List<Point> centres = centres(cells);
        int[] order = new NearestPoints(centres).spatialOrder();
        int kept = Math.min(cells.length, Math.max(MOST_SITES, count));
        int[] sites = IntStream.range(0, kept)
                .map(at -> cells[order[(int) ((long) at * cells.length / kept)]])
                .toArray();
        var nearestSite = new NearestPoints(centres(sites));
        double[] weights = new double[kept];
        for (int at = 0; at < cells.length; at++) {
            weights[nearestSite.nearest(centres.get(at))] += region.work(cells[at]) + 1e-6;
        }
        double[][] minutes = new double[kept][kept];
        for (int site = 0; site < kept; site++) {
            for (int other = 0; other < site; other++) {
                minutes[site][other] = region.between(sites[site], sites[other]);
                minutes[other][site] = minutes[site][other];
            }
        }
        return Arrays.stream(PMedian.of(minutes, weights, count, options.seed()))
                .map(site -> sites[site])
                .toArray();
    }

    /** Its own seed if that is still its to have, else the middle of what is left of it; unknown if nothing is. */
    private int seedOf(Territory territory) {
        IntPredicate usable = cell -> region.isOpen(cell)
                && territory.driver().equals(options.fixedCells().getOrDefault(region.id(cell), territory.driver()));
        int[] cells = Arrays.stream(cellsOf(territory)).filter(usable).toArray();
        int seed = region.number(territory.seedCell());
        if (Arrays.stream(cells).anyMatch(cell -> cell == seed)) {
            return seed;
        }
        return cells.length == 0 ? Region.UNKNOWN : SeedSearch.middle(region, cells, cells);
    }

    private int[] cellsOf(Territory territory) {
        return territory.cells().stream()
                .mapToInt(region::number)
                .filter(cell -> cell != Region.UNKNOWN)
                .toArray();
    }

    private boolean isFree(int cell) {
        return region.isOpen(cell)
                && !options.fixedCells().containsKey(region.id(cell))
                && anchors.stream().noneMatch(anchor -> anchor.seed() == cell);
    }

    private List<Point> centres(int[] cells) {
        return Arrays.stream(cells)
                .mapToObj(cell -> region.demand(cell).centre())
                .toList();
    }

    private Driver standIn() {
        return problem.drivers().get(0);
    }
}
