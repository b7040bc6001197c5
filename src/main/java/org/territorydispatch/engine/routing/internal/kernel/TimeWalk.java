package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.territorydispatch.engine.routing.Break;
import org.territorydispatch.engine.routing.Needs;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.internal.Tuning;

/**
 * Times a route visit by visit, by the rules of {@link RouteCost}. It is slower than the {@link Timetable}, and is used
 * where segments do not merge: with several windows, priced lateness, parcels that come late, and reloads.
 */
final class TimeWalk {
    private static final int NO_BREAK = -1;
    private static final int RELOAD = RouteCost.RELOAD;

    private final Subproblem subproblem;
    private final SearchState state;
    private final double lateFactor;

    // By stop.
    /** The start and the end of each window in turn. */
    private final double[][] windows;

    private final double[] maxLate;
    private final double[] ready;

    // The route at hand, by position. A leg leads to the visit of its position.
    private final int[] visits;
    private final double[] legs;
    private final double[] work;

    /** For a reload, when the last parcel of its trip is ready. For a stop, when its service last started. */
    private final double[] times;

    private int count;
    private double earliestDeparture;
    private boolean severalWindows;
    private boolean holdsBreak;

    // Of the last drive.
    private double waiting;
    private double usefulDelay;

    private DurationSegment best = new DurationSegment();
    private DurationSegment trial = new DurationSegment();
    private final DurationSegment later = new DurationSegment();

    TimeWalk(SearchState state) {
        this.subproblem = state.subproblem;
        this.state = state;
        lateFactor = subproblem.costs.lateFactor();
        List<Stop> stops = Arrays.stream(subproblem.source)
                .mapToObj(subproblem.problem::stop)
                .toList();
        windows = stops.stream()
                .map(stop -> stop.windows().stream()
                        .flatMapToDouble(window -> DoubleStream.of(window.startMinute(), window.endMinute()))
                        .toArray())
                .toArray(double[][]::new);
        maxLate = stops.stream()
                .mapToDouble(stop -> stop.needs().maxLateMinutes())
                .toArray();
        ready = stops.stream().mapToDouble(stop -> stop.needs().readyMinute()).toArray();
        visits = new int[2 * stops.size() + 1];
        legs = new double[visits.length];
        work = new double[visits.length];
        times = new double[visits.length];
    }

    static boolean isNeededFor(Stop stop) {
        Needs needs = stop.needs();
        return needs.windows().size() > 1
                || needs.arrivesLate()
                || needs.maxLateMinutes() > 0 && stop.window().binds();
    }

    /** Times the route as its links stand, with its break on the best leg. The answer holds until the next call. */
    DurationSegment time(RouteState route, RouteEvaluator evaluator) {
        layOut(route);
        timeWithBreakOn(NO_BREAK, route, evaluator, best);
        Break rest = route.rest;
        holdsBreak = rest != null && rest.interrupts(route.shiftStart, best.earliest, best.end());
        if (rest != null && holdsBreak) {
            placeBreak(route, rest, evaluator);
        }
        return best;
    }

    /** Whether the route that was timed last holds its break. */
    boolean holdsBreak() {
        return holdsBreak;
    }

    /** Times the route with a stop added after this node, by linking it in for a moment. */
    DurationSegment inserting(RouteState route, int node, int stop, Detour detour, RouteEvaluator evaluator) {
        int following = state.next[node];
        double leg = state.leg[node];
        boolean reloaded = state.reloadsBefore(following);
        state.level[stop] = subproblem.levels[stop][route.driver];
        relink(node, stop, detour.legIn, detour.reloadIn);
        relink(stop, following, detour.legOut, detour.reloadOut);
        DurationSegment timing = time(route, evaluator);
        relink(stop, stop, 0, false);
        relink(node, following, leg, reloaded);
        return timing;
    }

    private void relink(int from, int to, double minutes, boolean reload) {
        state.next[from] = to;
        state.leg[from] = minutes;
        if (subproblem.reloads) {
            state.links.reloadsBefore()[to] = reload;
        }
    }

    private void layOut(RouteState route) {
        boolean sealed = subproblem.drivers[route.index].vehicle().sealed();
        count = 0;
        earliestDeparture = route.shiftStart;
        severalWindows = false;
        int reload = -1;
        int node = route.depot;
        for (int stop = state.next[node]; stop < subproblem.stops; node = stop, stop = state.next[stop]) {
            double leg = state.leg[node];
            if (state.reloadsBefore(stop)) {
                reload = count++;
                visits[reload] = RELOAD;
                legs[reload] = state.minutesToReload(route, node, state.level[node], state.level[stop]);
                work[reload] = route.reloadMinutes;
                times[reload] = Double.NEGATIVE_INFINITY;
                leg -= legs[reload] + route.reloadMinutes;
            }
            if (reload >= 0) {
                times[reload] = ready[stop] > times[reload] ? ready[stop] : times[reload];
            } else if (!sealed && ready[stop] > earliestDeparture) {
                earliestDeparture = ready[stop];
            }
            severalWindows |= windows[stop].length > 2;
            visits[count] = stop;
            legs[count] = leg;
            work[count++] = route.servicePace * state.level[stop] * subproblem.service[stop];
        }
        legs[count] = state.leg[node];
    }

    /** A long route tries the legs before the break's time only if no other keeps the limits. */
    private void placeBreak(RouteState route, Break rest, RouteEvaluator evaluator) {
        double unbrokenWarp = best.timeWarp;
        double unbrokenLate = best.lateMinutes;
        double busy = legs[count];
        int first = 0;
        int last = 0;
        double free = earliestDeparture;
        for (int leg = 0; leg < count; leg++) {
            busy += legs[leg] + work[leg];
            free += legs[leg] + work[leg];
            last = free <= rest.start().endMinute() + RouteEvaluator.TOLERANCE ? leg + 1 : last;
            double leaves = visits[leg] == RELOAD ? free : times[leg] + work[leg];
            first = count > Tuning.MOST_VISITS_FOR_ALL_BREAKS
                            && leaves < rest.start().startMinute()
                    ? leg
                    : first;
        }
        first = Math.min(first, last);
        for (int step = 0; step <= last && (first + step <= last || best.timeWarp > 0); step++) {
            timeWithBreakOn(first + step <= last ? first + step : last - step, route, evaluator, trial);
            if (step == 0 || evaluator.isBetter(route, trial, best)) {
                DurationSegment worse = best;
                best = trial;
                trial = worse;
            }
            boolean cannotBeBettered = best.timeWarp <= unbrokenWarp
                    && best.lateMinutes <= unbrokenLate
                    && best.duration <= busy + rest.minutes() + RouteEvaluator.TOLERANCE
                    && (best.earliest == earliestDeparture || best.end() <= route.shiftStart + route.shiftMinutes);
            if (cannotBeBettered) {
                return;
            }
        }
    }

    private void timeWithBreakOn(int breakLeg, RouteState route, RouteEvaluator evaluator, DurationSegment timing) {
        drive(route, earliestDeparture, breakLeg, timing);
        if (waiting == 0 || subproblem.drivers[route.index].vehicle().leavesAtOnce()) {
            return;
        }
        timing.earliest += usefulDelay;
        timing.duration -= usefulDelay;
        double latest = severalWindows ? latestDeparture(route, timing.end(), breakLeg) : timing.earliest;
        if (latest > timing.earliest + RouteEvaluator.TOLERANCE) {
            drive(route, latest, breakLeg, later);
            if (evaluator.isBetter(route, later, timing)) {
                timing.set(later).lateMinutes = later.lateMinutes;
            }
        }
    }

    private void drive(RouteState route, double departure, int breakLeg, DurationSegment timing) {
        Break rest = route.rest;
        double now = departure;
        double waited = 0;
        double warp = 0;
        double lateness = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (int leg = 0; leg <= count; leg++) {
            if (leg == breakLeg && rest != null) {
                double spare = rest.start().endMinute() - now;
                warp += Math.max(0, -spare);
                now += Math.min(0, spare);
                slack = Math.min(slack, waited + Math.max(0, spare));
                double wait = Math.max(0, rest.start().startMinute() - now - legs[leg]);
                waited += wait;
                now += wait + rest.minutes();
            }
            now += legs[leg];
            if (leg == count) {
                break;
            }
            int stop = visits[leg];
            double opens = times[leg] - work[leg];
            if (stop != RELOAD) {
                double[] own = windows[stop];
                int window = own.length > 2 ? windowFor(stop, now) : 0;
                double spare = own[window + 1] - now;
                if (spare < 0) {
                    double excess = Math.max(0, -spare - maxLate[stop]);
                    lateness += -spare - excess;
                    warp += excess;
                    now -= excess;
                    spare = 0;
                }
                slack = waited + spare < slack ? waited + spare : slack;
                opens = own[window];
                times[leg] = opens > now ? opens : now;
            }
            if (opens > now) {
                waited += opens - now;
                now = opens;
            }
            now += work[leg];
        }
        timing.set(now + warp - departure, departure, departure);
        timing.timeWarp = warp;
        timing.lateMinutes = lateness;
        waiting = waited;
        usefulDelay = Math.min(waited, slack);
    }

    /** The index of the start of the first window that has not closed, or of the one before if lateness is cheaper. */
    private int windowFor(int stop, double minute) {
        double[] own = windows[stop];
        int at = 0;
        for (; at < own.length - 2; at += 2) {
            double late = minute - own[at + 1];
            if (late <= RouteEvaluator.TOLERANCE || late <= maxLate[stop] && lateFactor * late < own[at + 2] - minute) {
                break;
            }
        }
        return at;
    }

    /** Goes backwards from the return, giving each stop its last window that keeps the rest of the route in time. */
    private double latestDeparture(RouteState route, double back, int breakLeg) {
        Break rest = route.rest;
        double latest = back;
        for (int leg = count; leg >= 0; leg--) {
            latest -= legs[leg];
            if (leg == breakLeg && rest != null) {
                latest = Math.min(latest - rest.minutes(), rest.start().endMinute());
            }
            latest -= leg == 0 ? 0 : work[leg - 1];
            if (leg > 0 && visits[leg - 1] != RELOAD) {
                double[] own = windows[visits[leg - 1]];
                double start = times[leg - 1];
                for (int at = 0; at < own.length && own[at] <= latest + RouteEvaluator.TOLERANCE; at += 2) {
                    start = Math.max(start, Math.min(latest, own[at + 1]));
                }
                latest = start;
            }
        }
        return latest;
    }
}
