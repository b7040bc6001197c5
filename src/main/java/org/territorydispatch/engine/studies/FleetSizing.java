package org.territorydispatch.engine.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.routing.Unassigned;
import org.territorydispatch.engine.simulation.Scenario;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Simulation;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.engine.simulation.Workday;
import org.territorydispatch.engine.support.Progress;

/**
 * How many drivers a run of days needs. It first plays the days with as many as they ask for, copying the drivers on
 * duty where those are too few. Then it takes one driver away at a time, and replans the days that used more.
 */
public final class FleetSizing {
    /** The share of days that the recommended fleet serves in full. */
    public static final double SERVICE_LEVEL = 0.95;
    /** About how often a day is planned in all. */
    public static final int PLANS_PER_DAY = 3;

    /** The first days are played once beforehand, so that no fleet is sized for drivers who are all strangers. */
    private static final int WARM_UP_DAYS = 3;
    /** Fleets this much smaller than the recommended one are shown too, unless the one before served few days. */
    private static final int OPTIONS_BELOW = 2;

    private static final double FEW_DAYS = 0.5;
    private static final double FIRST_PASS_SHARE = 0.55;

    /**
     * @param drivers on duty each day
     * @param unassigned a daily mean, like {@code overtimeMinutes}; without the stops that no fleet could serve
     */
    public record Option(int drivers, double daysServedInFull, double unassigned, double overtimeMinutes) {}

    /**
     * @param options by rising number of drivers
     * @param unservable the daily mean of the stops that more drivers would not help, such as those too far away
     */
    public record Sizing(int days, List<Option> options, int recommendedDrivers, double unservable) {}

    /** A day as it was met, and its best plan with the fleet that is being tried. */
    private static final class SizedDay {
        private final List<Stop> stops;
        private final PerformanceMatrix levels;
        private final PlanOptions options;
        private final int unservable;
        private Plan plan;

        SizedDay(Day day, PlanOptions options, Plan ample) {
            stops = day.stops();
            levels = day.levels();
            this.options = options;
            unservable = ample.unassigned().size();
            plan = ample;
        }

        Result result() {
            return new Result(Math.max(0, plan.unassigned().size() - unservable), plan.overtimeMinutes());
        }
    }

    private record Result(int unassigned, double overtimeMinutes) {}

    private final Scenario scenario;
    private final Planning planning;
    private final int mostDrivers;
    private final List<SizedDay> days = new ArrayList<>();
    private int ampleFleet;

    private FleetSizing(Scenario scenario, Planning planning, int mostDrivers) {
        this.scenario = scenario;
        this.planning = planning;
        this.mostDrivers = mostDrivers;
    }

    /**
     * Finishing early keeps the days that were played, and tries smaller fleets on them without a search.
     *
     * @param scenario each of its days has a driver
     * @param mostDrivers no larger fleet is tried
     */
    public static Sizing of(Scenario scenario, long seed, int mostDrivers, Planning planning, Progress progress) {
        var sizing = new FleetSizing(scenario, planning, mostDrivers);
        sizing.play(seed, progress.between(0, FIRST_PASS_SHARE));
        return sizing.shrink(progress.between(FIRST_PASS_SHARE, 1));
    }

    private void play(long seed, Progress progress) {
        List<Workday> all = scenario.days();
        int warmUp = Math.min(WARM_UP_DAYS, all.size());
        int played = Simulation.run(
                        scenario.withDays(Stream.concat(all.stream().limit(warmUp), all.stream())
                                .toList()),
                        List.of(new Strategy(SimulatedPolicy.ADAPTIVE, true)),
                        seed,
                        (run, at, day, options, step) -> withAmpleFleet(day, options, step),
                        progress)
                .get(0)
                .days()
                .size();
        days.subList(played, days.size()).clear();
        if (played > warmUp) {
            days.subList(0, warmUp).clear();
        }
    }

    private Plan withAmpleFleet(Day day, PlanOptions options, Progress progress) {
        ampleFleet = Math.max(ampleFleet, day.drivers().size());
        Plan plan = planning.plan(day.withDrivers(fleet(day.drivers(), ampleFleet)), options, progress);
        while (ampleFleet < mostDrivers && (plan.routes().size() == ampleFleet || waiting(plan) > 0)) {
            int served = Math.max(1, day.stops().size() - plan.unassigned().size());
            double wanted = 1.1 * ampleFleet * (served + waiting(plan)) / served + 1;
            int before = ampleFleet;
            // A whole further set of copies holds one of every kind of van and skill.
            ampleFleet = (int) Math.min(
                    mostDrivers, Math.max(wanted, before + day.drivers().size()));
            Plan larger =
                    planning.plan(day.withDrivers(fleet(day.drivers(), ampleFleet)), options, progress.between(1, 1));
            boolean helped = waiting(larger) < waiting(plan);
            plan = larger;
            if (!helped) {
                break;
            }
        }
        days.add(new SizedDay(day, options, plan));
        return plan;
    }

    private static int waiting(Plan plan) {
        return (int) plan.unassigned().stream()
                .filter(left -> left.reason() == Unassigned.Reason.NO_DRIVER_FREE)
                .count();
    }

    /** Those on duty, and then copies of each of them in turn. */
    private static List<Driver> fleet(List<Driver> onDuty, int size) {
        List<Driver> fleet = new ArrayList<>(onDuty);
        Set<String> taken = onDuty.stream().map(Driver::id).collect(Collectors.toSet());
        for (int number = 0; fleet.size() < size; number++) {
            if (!taken.contains("added-" + number)) {
                fleet.add(onDuty.get(number % onDuty.size()).withId("added-" + number));
            }
        }
        return fleet;
    }

    private Sizing shrink(Progress progress) {
        int largest =
                days.stream().mapToInt(day -> day.plan.routes().size()).max().orElse(0);
        // By how many drivers the fleet is below the largest, and then by day.
        List<List<Result>> results = new ArrayList<>();
        int recommended = largest;
        double done = 0;
        for (int drivers = largest; drivers >= Math.min(1, largest); drivers--) {
            for (SizedDay day : days) {
                if (day.plan.routes().size() > drivers) {
                    // How many plans are left is not known beforehand.
                    double next = done + (1 - done) / Math.max(2, days.size() / 2.0);
                    day.plan = replan(day, drivers, progress.between(done, next));
                    done = next;
                }
            }
            results.add(days.stream().map(SizedDay::result).toList());
            double share = option(drivers, results.get(results.size() - 1)).daysServedInFull();
            if (share >= SERVICE_LEVEL) {
                recommended = drivers;
            } else if (recommended - drivers >= OPTIONS_BELOW || share < FEW_DAYS || progress.finishRequested()) {
                break;
            }
        }
        return new Sizing(
                days.size(),
                options(largest, results),
                recommended,
                days.stream().mapToInt(day -> day.unservable).average().orElse(0));
    }

    private Plan replan(SizedDay sized, int drivers, Progress progress) {
        List<Driver> kept = withoutLightest(sized.plan, drivers);
        var day = new Day(
                sized.stops,
                kept,
                scenario.travel().between(Day.placesOf(scenario.depot(), sized.stops, kept)),
                scenario.costs(),
                sized.levels);
        return planning.plan(day, sized.options, progress);
    }

    /** The drivers with the shortest routes go first, but the last one with some skill goes last. */
    private static List<Driver> withoutLightest(Plan plan, int drivers) {
        List<Driver> kept = new ArrayList<>(plan.routes().stream()
                .sorted(Comparator.comparingDouble(Route::durationMinutes))
                .map(Route::driver)
                .toList());
        while (kept.size() > drivers) {
            kept.remove(kept.stream()
                    .filter(driver -> kept.stream()
                            .anyMatch(other -> !other.equals(driver)
                                    && other.vehicle()
                                            .skills()
                                            .containsAll(driver.vehicle().skills())))
                    .findFirst()
                    .orElse(kept.get(0)));
        }
        return kept;
    }

    /** A plan for a smaller fleet also suits a larger one, where by luck it serves more. */
    private static List<Option> options(int largest, List<List<Result>> results) {
        List<Option> options = new ArrayList<>();
        List<Result> best = new ArrayList<>(results.get(results.size() - 1));
        for (int below = results.size() - 1; below >= 0; below--) {
            for (int day = 0; day < best.size(); day++) {
                Result own = results.get(below).get(day);
                if (own.unassigned() <= best.get(day).unassigned()) {
                    best.set(day, own);
                }
            }
            options.add(option(largest - below, best));
        }
        return options;
    }

    private static Option option(int drivers, List<Result> days) {
        return new Option(
                drivers,
                (double) days.stream().filter(day -> day.unassigned() == 0).count() / days.size(),
                days.stream().mapToInt(Result::unassigned).average().orElse(0),
                days.stream().mapToDouble(Result::overtimeMinutes).average().orElse(0));
    }
}
