package org.territorydispatch.bench.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.testing.Api;

/** Whether a morning's work takes longer once years are recorded. The search is kept short, so that it hides nothing. */
public final class LongRecordBenchmark implements Benchmark {
    private static final int MONTH = 30;
    private static final int WARM_ROUNDS = 6;
    private static final List<String> STEPS = List.of(
            "send the stops",
            "plan",
            "commit",
            "plan and commit",
            "plan and commit again",
            "read the levels before today");

    @Override
    public void run(Settings settings) throws Exception {
        int longDays = settings.quick() ? 200 : 3 * 365;
        int rounds = settings.quick() ? 5 : 15;
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g")) {
            var young = new Mornings(service.api(), MONTH);
            var old = new Mornings(service.api(), longDays);
            for (int round = 0; round < WARM_ROUNDS + rounds; round++) {
                (round % 2 == 0 ? young : old).work(round);
                (round % 2 == 0 ? old : young).work(round);
            }
            var table = new Table(
                    "A long record", "step", MONTH + " days, ms", "%,d days, ms".formatted(longDays), "ratio");
            for (int step = 0; step < STEPS.size(); step++) {
                table.row(
                        "%s | %.0f | %.0f | %.2f",
                        STEPS.get(step), young.millis(step), old.millis(step), old.millis(step) / young.millis(step));
            }
        }
    }

    /** One depot's rounds. Each ends by deleting today, so that the record keeps its length. */
    private static final class Mornings {
        private final Api api;
        private final String path;
        private final String today;
        private final List<double[]> rounds = new ArrayList<>();
        private String plan;

        Mornings(Api api, int days) {
            var depot = new BusyDepot(api, "days-" + days);
            depot.post(BusyDepot.history(days), days);
            this.api = api;
            path = depot.path();
            today = path + "/days/" + BusyDepot.TODAY;
        }

        void work(int round) {
            String stops = BusyDepot.stops(round);
            double sent = BusyDepot.seconds(
                    () -> api.csv("PUT", today + "/stops", stops).ok());
            double planned = BusyDepot.seconds(() -> plan("[]"));
            double committed = BusyDepot.seconds(this::commit);
            double again = BusyDepot.seconds(() -> plan("[\"d0\"]")) + BusyDepot.seconds(this::commit);
            double read = BusyDepot.seconds(() ->
                    api.get(path + "/familiarity?before=" + BusyDepot.TODAY).ok());
            api.delete(today).expect(204);
            if (round >= WARM_ROUNDS) {
                rounds.add(new double[] {sent, planned, committed, planned + committed, again, read});
            }
        }

        double millis(int step) {
            return 1000
                    * BusyDepot.median(rounds.stream().map(round -> round[step]).toList());
        }

        private void plan(String absent) {
            plan = api.result(today + "/plans", "{\"iterations\": 1000, \"absentDrivers\": " + absent + "}")
                    .get("id")
                    .asString();
        }

        private void commit() {
            api.post(path + "/plans/" + plan + "/commit").ok();
        }
    }
}
