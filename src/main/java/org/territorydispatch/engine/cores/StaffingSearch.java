package org.territorydispatch.engine.cores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Gives each route a regular driver, and relief drivers for that driver's days off, by ruin and recreate: a few routes
 * lose their drivers and take the best who are free, and the outcome is kept unless it is worse. A regular driver is
 * nobody's relief, and a relief driver has at most one route on a weekday.
 */
final class StaffingSearch {
    /** In place of a driver or a route. */
    static final int NONE = -1;

    private static final int DAYS = 7;
    private static final int ITERATIONS_PER_ROUTE = 250;
    private static final int MOST_ITERATIONS = 15_000;
    private static final int MOST_RUINED = 4;
    /** How often a driver is overlooked on purpose, which varies the search. */
    private static final double BLINK_SHARE = 0.2;

    private final StaffingCosts costs;
    private final SplittableRandom random;
    private final int[][] candidates;
    /** By route. */
    private int[] regulars;
    /** At {@code driver * DAYS + day}, the route that they have as its relief. */
    private int[] duties;
    /** By driver, whether they are some route's regular. */
    private boolean[] isRegular;

    private StaffingSearch(StaffingCosts costs, long seed) {
        this.costs = costs;
        random = new SplittableRandom(seed);
        candidates =
                IntStream.range(0, costs.routes()).mapToObj(costs::candidates).toArray(int[][]::new);
        regulars = new int[costs.routes()];
        duties = new int[costs.drivers() * DAYS];
        isRegular = new boolean[costs.drivers()];
        Arrays.fill(regulars, NONE);
        Arrays.fill(duties, NONE);
    }

    /** @param costs with the core areas first */
    static StaffingSearch solve(StaffingCosts costs, long seed) {
        var search = new StaffingSearch(costs, seed);
        search.construct();
        search.improve();
        return search;
    }

    /** {@code NONE} for a busy-day route that nobody is left for. */
    int regular(int route) {
        return regulars[route];
    }

    /** The weekdays on which the driver is this route's relief, as a bit mask. */
    int reliefDays(int route, int driver) {
        int days = 0;
        for (int day = 0; day < DAYS; day++) {
            days |= duties[driver * DAYS + day] == route ? 1 << day : 0;
        }
        return days;
    }

    private void construct() {
        for (int route = 0; route < regulars.length && costs.route(route).isCore(); route++) {
            appoint(route, costs.firstDriver(route));
        }
        for (int route = 0; route < regulars.length; route++) {
            staff(route, 0);
        }
    }

    private void improve() {
        double best = saving();
        for (int left = Math.min(MOST_ITERATIONS, ITERATIONS_PER_ROUTE * regulars.length); left > 0; left--) {
            int[] keptRegulars = regulars.clone();
            int[] keptDuties = duties.clone();
            boolean[] keptIsRegular = isRegular.clone();
            double saving = recreate(ruin()) ? saving() : Double.NEGATIVE_INFINITY;
            if (saving >= best - 1e-9) {
                best = saving;
            } else {
                regulars = keptRegulars;
                duties = keptDuties;
                isRegular = keptIsRegular;
            }
        }
    }

    /** Takes the drivers from a few routes, and all routes from one driver. Returns those routes in a random order. */
    private List<Integer> ruin() {
        List<Integer> ruined = new ArrayList<>();
        int freed = random.nextInt(costs.drivers());
        IntStream.concat(
                        random.ints(1 + random.nextInt(MOST_RUINED), 0, regulars.length),
                        Arrays.stream(duties, freed * DAYS, (freed + 1) * DAYS))
                .filter(route -> route != NONE)
                .distinct()
                .forEach(route -> ruined.add(random.nextInt(ruined.size() + 1), route));
        for (int route : ruined) {
            if (regulars[route] != NONE) {
                isRegular[regulars[route]] = false;
                regulars[route] = NONE;
            }
            for (int at = 0; at < duties.length; at++) {
                duties[at] = duties[at] == route ? NONE : duties[at];
            }
        }
        return ruined;
    }

    /** False if a core area is left without an owner. */
    private boolean recreate(List<Integer> ruined) {
        for (int route : ruined) {
            if (costs.route(route).isCore()) {
                int[] idle =
                        Arrays.stream(candidates[route]).filter(this::isIdle).toArray();
                if (idle.length == 0) {
                    return false;
                }
                appoint(route, idle[random.nextInt(idle.length)]);
            }
        }
        ruined.forEach(route -> staff(route, BLINK_SHARE));
        return true;
    }

    private void staff(int route, double blinkShare) {
        if (regulars[route] == NONE) {
            appointBest(route, blinkShare);
        }
        if (regulars[route] != NONE) {
            int open = costs.openDays() & ~costs.workdays(regulars[route]);
            for (boolean first = true; open != 0; first = false) {
                int taken = addRelief(route, open, first ? 0 : costs.furtherRelief(route), blinkShare);
                open = taken == 0 ? 0 : open & ~taken;
            }
        }
    }

    private void appointBest(int route, double blinkShare) {
        int best = NONE;
        double most = 0;
        for (int driver : candidates[route]) {
            double saving = isIdle(driver) ? costs.saving(route, driver, costs.workdays(driver), false) : 0;
            if (saving > most && random.nextDouble() >= blinkShare) {
                most = saving;
                best = driver;
            }
        }
        if (best != NONE) {
            appoint(route, best);
        }
    }

    private void appoint(int route, int driver) {
        regulars[route] = driver;
        isRegular[driver] = true;
    }

    /** Gives as many of these days as they can take to the best driver. Returns those days; none if nobody is worth it. */
    private int addRelief(int route, int open, double price, double blinkShare) {
        int best = NONE;
        double most = 0;
        for (int driver = 0; driver < isRegular.length; driver++) {
            int days = isRegular[driver] ? 0 : open & freeDays(driver);
            double saving = days == 0 ? 0 : costs.saving(route, driver, days, true) - price - joining(route, driver);
            if (saving > most && random.nextDouble() >= blinkShare) {
                most = saving;
                best = driver;
            }
        }
        int taken = best == NONE ? 0 : open & freeDays(best);
        for (int day = 0; day < DAYS; day++) {
            if ((taken >> day & 1) != 0) {
                duties[best * DAYS + day] = route;
            }
        }
        return taken;
    }

    private int freeDays(int driver) {
        return costs.workdays(driver) & reliefDays(NONE, driver);
    }

    private boolean isIdle(int driver) {
        return !isRegular[driver] && freeDays(driver) == costs.workdays(driver);
    }

    /** The price of adding the route to this driver's string. */
    private double joining(int route, int driver) {
        return joining(route, driver, DAYS);
    }

    /** The same, for the string of the weekdays before {@code end}. */
    private double joining(int route, int driver, int end) {
        double price = 0;
        boolean empty = true;
        for (int day = 0; day < end; day++) {
            if (beginsDuty(driver, day)) {
                price += costs.sameString(route, duties[driver * DAYS + day]);
                empty = false;
            }
        }
        return empty ? costs.newString() : price;
    }

    /** Whether the driver has a route on this weekday, and on no earlier one. */
    private boolean beginsDuty(int driver, int day) {
        int route = duties[driver * DAYS + day];
        return route != NONE && Integer.numberOfTrailingZeros(reliefDays(route, driver)) == day;
    }

    /** Against no route having any driver. */
    private double saving() {
        double sum = 0;
        for (int route = 0; route < regulars.length; route++) {
            int driver = regulars[route];
            sum += driver == NONE ? 0 : costs.saving(route, driver, costs.workdays(driver), false);
        }
        boolean[] hasRelief = new boolean[regulars.length];
        for (int driver = 0; driver < isRegular.length; driver++) {
            for (int day = 0; day < DAYS; day++) {
                if (beginsDuty(driver, day)) {
                    int route = duties[driver * DAYS + day];
                    sum += costs.saving(route, driver, reliefDays(route, driver), true)
                            - joining(route, driver, day)
                            - (hasRelief[route] ? costs.furtherRelief(route) : 0);
                    hasRelief[route] = true;
                }
            }
        }
        return sum;
    }
}
