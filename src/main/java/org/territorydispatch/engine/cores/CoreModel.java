package org.territorydispatch.engine.cores;

import static org.territorydispatch.engine.cores.Usage.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Turns seeds and their drivers into an assignment problem over all the region's cells. */
final class CoreModel {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    /** What it costs to leave out a cell whose skills hardly any driver has, as a share of its work. */
    private static final double SKILLED_DETOUR_SHARE = 0.25;

    private final Region region;
    private final AssignmentCosts costs;
    private final Workloads workloads;
    private final DesignOptions options;

    CoreModel(DesignProblem problem, Region region, Calibration calibration, DesignOptions options) {
        this.region = region;
        this.options = options;
        costs = new AssignmentCosts(region, problem.curve(), calibration.lambda());
        workloads = new Workloads(problem, region, calibration, options.tau());
    }

    Region region() {
        return region;
    }

    Workloads workloads() {
        return workloads;
    }

    /** Whether the user has given this cell to a driver. */
    boolean isFixed(int cell) {
        return options.fixedCells().containsKey(region.id(cell));
    }

    /**
     * The model's own costs, with every owner allowed for an open cell whose driver has the skills. Minutes are the first
     * resource. A cell that is not served, or lies in the flex zone, is out at no cost.
     */
    AssignmentProblem plain(List<Anchor> anchors) {
        return plain(anchors, anchors.stream().mapToInt(workloads::likelyTrips).toArray());
    }

    /** @param trips by core, how often its van is loaded */
    AssignmentProblem plain(List<Anchor> anchors, int[] trips) {
        int[] seeds = Anchor.seeds(anchors);
        Region.Ends[] ends =
                anchors.stream().map(anchor -> region.ends(anchor.driver())).toArray(Region.Ends[]::new);
        double[][] skilled = anchors.stream()
                .map(anchor -> region.skills().sharesServedBy(anchor.driver()))
                .toArray(double[][]::new);
        double[][] detours = new double[region.size()][seeds.length];
        double[][] cost = new double[region.size()][seeds.length + 1];
        for (int cell = 0; cell < cost.length; cell++) {
            boolean open = region.isOpen(cell);
            double out = region.isServed(cell) && !region.isFlex(cell)
                    ? costs.unassigned(cell, seeds) + skilledDetour(cell)
                    : 0;
            for (int core = 0; core < seeds.length; core++) {
                detours[cell][core] = open ? region.detour(cell, seeds[core], ends[core]) : NEVER;
                cost[cell][core] = withSkills(costs.inCore(cell, detours[cell][core]), out, skilled[core][cell]);
            }
            cost[cell][seeds.length] = out;
        }
        return new AssignmentProblem(
                cost, workloads.resources(anchors, trips, detours), workloads.floors(anchors, trips));
    }

    /** A cell that is left out may need a skilled driver from afar, so such drivers' cores take those cells first. */
    private double skilledDetour(int cell) {
        return SKILLED_DETOUR_SHARE * region.skills().rarity(cell) * region.work(cell);
    }

    /** On the days when its driver lacks a skill, a core cell is given out like an unassigned one. */
    private static double withSkills(double inCore, double out, double shareOfDays) {
        if (shareOfDays == 1) {
            return inCore;
        }
        return SkillNeeds.isEnough(shareOfDays) ? inCore + (1 - shareOfDays) * Math.max(0, out - inCore) : NEVER;
    }

    /**
     * The problem that the search solves: seeds and fixed cells stay in their cores, and a stop that changes owner has
     * its price. A limit that those cells alone exceed is raised to hold them.
     */
    AssignmentProblem searched(List<Anchor> anchors) {
        return searched(anchors, plain(anchors));
    }

    /** @param problem the plain one, whose costs this changes */
    AssignmentProblem searched(List<Anchor> anchors, AssignmentProblem problem) {
        priceMoves(problem, anchors);
        for (int core = 0; core < anchors.size(); core++) {
            force(problem, anchors.get(core).seed(), core);
        }
        forceFixedCells(problem, anchors);
        return holding(Assignment.minimal(problem));
    }

    private void forceFixedCells(AssignmentProblem problem, List<Anchor> anchors) {
        List<String> drivers =
                anchors.stream().map(anchor -> anchor.driver().id()).toList();
        for (Map.Entry<String, String> fixed : options.fixedCells().entrySet()) {
            int cell = region.number(fixed.getKey());
            int core = drivers.indexOf(fixed.getValue());
            if (cell != Region.UNKNOWN && core >= 0 && region.isReachable(cell)) {
                force(problem, cell, core);
            }
        }
    }

    /** Leaves the cell no other owner. Without a road to the seed or a skill, it costs a trip of its own. */
    void force(AssignmentProblem problem, int cell, int core) {
        double[] row = problem.cost()[cell];
        double own =
                row[core] < NEVER ? row[core] : region.isServed(cell) ? costs.inCore(cell, region.roundTrip(cell)) : 0;
        Arrays.fill(row, NEVER);
        row[core] = own;
    }

    /** The assignment's problem with its limits raised where it exceeds them. */
    static AssignmentProblem holding(Assignment assignment) {
        AssignmentProblem problem = assignment.problem();
        List<Resource> resources = new ArrayList<>();
        for (int kind = 0; kind < problem.resources().size(); kind++) {
            Resource resource = problem.resources().get(kind);
            Usage usage = assignment.usage(kind);
            double[] limit = new double[problem.cores()];
            Arrays.setAll(limit, core -> Math.max(resource.limit()[core], usage.need(core, NONE, NONE)));
            resources.add(resource.withLimit(limit));
        }
        return new AssignmentProblem(problem.cost(), resources, problem.floor());
    }

    /**
     * A stop changes owner when it leaves its core, and when it joins one. A new core pays nothing, as it must take its
     * cells from somewhere.
     */
    private void priceMoves(AssignmentProblem problem, List<Anchor> anchors) {
        if (options.earlier().isEmpty()) {
            return;
        }
        int[] before = earlierOwners(anchors);
        for (int cell = 0; cell < before.length; cell++) {
            double price = options.minutesPerMovedStop() * region.demand(cell).meanStops();
            for (int owner = 0; owner <= problem.out() && before[cell] != NONE; owner++) {
                boolean isNew = owner < problem.out() && anchors.get(owner).earlier() == null;
                if (owner != before[cell] && !isNew) {
                    problem.cost()[cell][owner] += price;
                }
            }
        }
    }

    /** Each cell's earlier owner among these cores or out; {@code NONE} if its core is gone, so that it moves freely. */
    private int[] earlierOwners(List<Anchor> anchors) {
        int[] before = new int[region.size()];
        Arrays.fill(before, anchors.size());
        List<Territory> continued = anchors.stream().map(Anchor::earlier).toList();
        for (Territory territory : options.earlier()) {
            int core = continued.indexOf(territory);
            for (String id : territory.cells()) {
                if (region.number(id) != Region.UNKNOWN) {
                    before[region.number(id)] = core < 0 ? NONE : core;
                }
            }
        }
        return before;
    }
}
