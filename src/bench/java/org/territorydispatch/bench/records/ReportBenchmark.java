package org.territorydispatch.bench.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;

/** Whether a report of one stop costs more on a large day than on a small one, while a hundred drivers report at once. */
public final class ReportBenchmark implements Benchmark {
    private static final int DRIVERS = 100;
    private static final int STOPS_A_CELL = 5;
    /** In each round every driver reports one stop, and the smaller day has ten for each. */
    private static final int ROUNDS = 9;

    private static final int WARM_UP_ROUNDS = 2;

    /** Whom the record gives a stop before its report. A report by another driver may move Pmat. */
    private enum Start {
        PLANNED("its driver"),
        HANDED_OVER("another driver");

        private final String text;

        Start(String text) {
            this.text = text;
        }
    }

    @Override
    public void run(Settings settings) throws Exception {
        var table = new Table(
                "Reports from 100 drivers at once",
                "the stop had",
                "1,000 stops, ms a report",
                "10,000 stops, ms a report",
                "ratio",
                "not 200");
        ExecutorService phones = Executors.newFixedThreadPool(DRIVERS);
        try (var service = ServiceProcess.start(Map.of(), "-Xmx512m")) {
            for (Start start : Start.values()) {
                var small = new LiveDay(service.api(), start, 1_000);
                var large = new LiveDay(service.api(), start, 10_000);
                for (int round = 0; round < (settings.quick() ? WARM_UP_ROUNDS + 1 : ROUNDS); round++) {
                    small.report(round, phones);
                    large.report(round, phones);
                }
                table.row(
                        "%s | %.1f | %.1f | %.2f | %d",
                        start.text,
                        small.millis(),
                        large.millis(),
                        large.millis() / small.millis(),
                        small.refused + large.refused);
            }
        } finally {
            phones.shutdownNow();
        }
    }

    /** A depot with two recorded days of the same stops, of which the second is being driven. */
    private static final class LiveDay {
        private final Api api;
        private final String actuals;
        private final int stopsEach;
        private final List<Double> millisByRound = new ArrayList<>();
        private int refused;

        LiveDay(Api api, Start start, int stops) {
            this.api = api;
            String depot = "/depots/%s-%d".formatted(start, stops);
            actuals = depot + "/days/" + BusyDepot.TODAY + "/actuals";
            stopsEach = stops / DRIVERS;
            api.put(depot, "{\"location\": {\"lat\": 52.5, \"lon\": 13.4}}").ok();
            var history = new StringBuilder("date,id,lat,lon,cell,driver\n");
            for (int stop = 0; stop < stops; stop++) {
                String row = ",s" + stop + "," + (52.4 + 0.2 * stop / stops) + ",13.4,c" + stop / STOPS_A_CELL + ",";
                String driver = "d" + stop / stopsEach;
                history.append(BusyDepot.TODAY.minusDays(1) + row + driver + "\n");
                history.append(BusyDepot.TODAY + row
                        + (start == Start.PLANNED ? driver : "d" + (stop / stopsEach + 1) % DRIVERS) + "\n");
            }
            api.csv("POST", depot + "/history", history.toString()).ok();
        }

        void report(int round, ExecutorService phones) throws Exception {
            List<Callable<Response>> reports = IntStream.range(0, DRIVERS)
                    .<Callable<Response>>mapToObj(driver ->
                            () -> api.put(actuals, """
                            [{"id": "s%d", "driver": "d%d", "status": "delivered", "servedAt": "10:%02d"}]""".formatted(driver * stopsEach + round, driver, round)))
                    .toList();
            long start = System.nanoTime();
            for (Future<Response> answer : phones.invokeAll(reports)) {
                refused += answer.get().status() == 200 ? 0 : 1;
            }
            if (round >= WARM_UP_ROUNDS) {
                millisByRound.add((System.nanoTime() - start) / 1e6 / DRIVERS);
            }
        }

        double millis() {
            return BusyDepot.median(millisByRound);
        }
    }
}
