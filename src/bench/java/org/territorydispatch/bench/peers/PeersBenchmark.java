package org.territorydispatch.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Day;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Planner;
import org.territorydispatch.engine.routing.Policy;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.engine.routing.RouteCost;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.support.Budget;
import org.territorydispatch.engine.support.Progress;

/**
 * Our planner beside other route solvers, each on one thread, on a case's first day after its history: learning off,
 * each stop alone. Two solvers run at a time. Whoever made the routes, {@link RouteCost} checks and prices them.
 */
public final class PeersBenchmark implements Benchmark {
    /** Annealing spreads its cooling over its time, so each of these limits is a run of its own. */
    private static final List<Double> OUR_SECONDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 3.0, 5.0);

    private static final List<Trial> TRIALS = List.of(
            new Trial("rc-2000-1", "9815 in 269 s"),
            new Trial("brasilia", "4633 in 275 s"),
            new Trial("brasilia-vans", "6025 in 203 s"));

    /** A case, with the best cost recorded for VROOM (commit 004faa4, one thread), which is not run here. */
    private record Trial(String name, String vroom) {}

    private record Runs(Trial trial, int stops, List<Future<Double>> peers, Future<Map<Double, Double>> ours) {}

    @Override
    public void run(Settings settings) throws Exception {
        double peerSeconds = settings.quick() ? 2 : 60;
        List<Peer> peers = List.of(new JspritPeer(), new OrToolsPeer(), new TimefoldPeer());
        ExecutorService pool =
                Executors.newFixedThreadPool(Math.min(2, Runtime.getRuntime().availableProcessors()));
        try {
            List<Runs> all = new ArrayList<>();
            for (Trial trial : TRIALS) {
                if (settings.includes(trial.name())) {
                    Case source = Case.load(settings.data(), trial.name());
                    Day day = source.day(source.daysToPlan(1).get(0).stops(), PerformanceMatrix.STRANGERS);
                    List<Future<Double>> theirs = peers.stream()
                            .map(peer -> pool.submit(() -> costOf(day, peer.solve(PlainDay.of(day), peerSeconds))))
                            .toList();
                    all.add(new Runs(trial, day.stops().size(), theirs, pool.submit(() -> ourCosts(day))));
                }
            }
            print(all, peers, peerSeconds);
        } finally {
            pool.shutdownNow();
        }
    }

    private static void print(List<Runs> all, List<Peer> peers, double peerSeconds) throws Exception {
        List<String> columns = new ArrayList<>(List.of("day", "stops"));
        peers.forEach(peer -> columns.add("%s, %.0f s".formatted(peer.name(), peerSeconds)));
        columns.addAll(List.of("VROOM, recorded", "ours, 3 s", "ours, 5 s", "ours reaches the best peer in"));
        var table = new Table("Other solvers: minutes plus 60 for each driver", columns.toArray(String[]::new));
        for (Runs runs : all) {
            List<String> cells = new ArrayList<>();
            double best = Double.POSITIVE_INFINITY;
            for (Future<Double> peer : runs.peers()) {
                best = Math.min(best, peer.get());
                cells.add(shown(peer.get()));
            }
            Map<Double, Double> ours = runs.ours().get();
            cells.addAll(List.of(runs.trial().vroom(), shown(ours.get(3.0)), shown(ours.get(5.0)), timeTo(best, ours)));
            table.row("`%s` | %d | %s", runs.trial().name(), runs.stops(), String.join(" | ", cells));
        }
    }

    /** The shortest limit from which on every run is at or under the cost. */
    private static String timeTo(double cost, Map<Double, Double> ours) {
        String time = "over 5 s";
        for (int rung = OUR_SECONDS.size() - 1; rung >= 0 && ours.get(OUR_SECONDS.get(rung)) <= cost; rung--) {
            time = OUR_SECONDS.get(rung) + " s";
        }
        return time;
    }

    private static String shown(double cost) {
        return Double.isFinite(cost) ? String.format(Locale.ROOT, "%.1f", cost) : "no valid plan";
    }

    /** The longest run comes first, so that the short ones find the code compiled, as a running service would. */
    private static Map<Double, Double> ourCosts(Day day) {
        var options = new PlanOptions(Policy.NO_CORE, true, 1, Territories.NONE);
        Map<Double, Double> costs = new LinkedHashMap<>();
        for (int rung = OUR_SECONDS.size() - 1; rung >= 0; rung--) {
            double seconds = OUR_SECONDS.get(rung);
            List<int[]> routes =
                    Planner.plan(day, options, Budget.ofSeconds(seconds, System::nanoTime, 1), Progress.NONE)
                            .routes()
                            .stream()
                            .map(route -> route.calls().stream()
                                    .mapToInt(call -> day.stops().indexOf(call.stop()))
                                    .toArray())
                            .toList();
            costs.put(seconds, costOf(day, routes));
        }
        return costs;
    }

    /** Infinite unless the routes serve every stop once, within the fleet and all its limits. */
    private static double costOf(Day day, List<int[]> routes) {
        List<Route> driven = routes.stream()
                .filter(stops -> stops.length > 0)
                .map(stops -> RouteCost.drive(day, day.drivers().get(0), stops))
                .toList();
        int[] served = routes.stream().flatMapToInt(Arrays::stream).sorted().toArray();
        boolean valid =
                Arrays.equals(served, IntStream.range(0, day.stops().size()).toArray())
                        && driven.size() <= day.drivers().size()
                        && driven.stream().allMatch(route -> route.violations().isEmpty());
        return valid ? driven.stream().mapToDouble(Route::cost).sum() : Double.POSITIVE_INFINITY;
    }
}
