package org.territorydispatch.bench.records;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/** A generated depot of 1,000 stops a day in 200 cells, whose 20 drivers mostly keep to their own streets. */
final class BusyDepot {
    static final int STOPS_A_DAY = 1000;
    static final LocalDate TODAY = LocalDate.of(2025, 3, 3);

    private static final int DRIVERS = 20;
    private static final int CELLS_EACH = 10;
    private static final double SIDE_DEGREES = 0.2;

    private final Api api;
    private final String path;

    BusyDepot(Api api, String id) {
        this.api = api;
        path = "/depots/" + id;
        api.put(path, "{\"location\": {\"lat\": 52.5, \"lon\": 13.4}}").ok();
        putCells(0.5);
    }

    String path() {
        return path;
    }

    /** A grid of cells, each lying this far into its square. */
    void putCells(double offset) {
        var table = new StringBuilder("id,lat,lon\n");
        for (int cell = 0; cell < DRIVERS * CELLS_EACH; cell++) {
            table.append("c" + cell + ","
                    + place((cell / CELLS_EACH + offset) / DRIVERS, (cell % CELLS_EACH + offset) / CELLS_EACH) + "\n");
        }
        api.csv("PUT", path + "/cells", table.toString()).ok();
    }

    /** The days before today, with their rows interleaved, so that no day is whole until the file's end. */
    static byte[] history(int days) {
        return history(days, "", row -> "");
    }

    /** The same with details. No address comes twice, so that the address book grows by every row. */
    static byte[] historyWithDetails(int days) {
        return history(
                days,
                ",name,address,phone,note",
                row -> ",Customer " + row + ",\"" + (1 + row % 200) + " Street " + row / 200
                        + ", 10115 Berlin\",+49 30 " + (1_000_000 + row) + ",Leave it at door " + row % 9);
    }

    private static byte[] history(int days, String moreColumns, IntFunction<String> moreFields) {
        var random = new SplittableRandom(days);
        var table = new StringBuilder("date,id,lat,lon,size,driver,servedAt" + moreColumns + "\n");
        for (int row = 0; row < days * STOPS_A_DAY; row++) {
            double north = random.nextDouble();
            int driver = random.nextInt(50) == 0 ? random.nextInt(DRIVERS) : (int) (north * DRIVERS);
            table.append(TODAY.minusDays(1 + row % days) + ",s" + row + "," + place(north, random.nextDouble()) + ","
                    + random.nextInt(1, 10) + ",d" + driver + ","
                    + LocalTime.of(8, 0).plusMinutes(random.nextInt(480)) + moreFields.apply(row) + "\n");
        }
        return table.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String stops(long seed) {
        var random = new SplittableRandom(seed);
        return Stream.generate(() -> place(random.nextDouble(), random.nextDouble()))
                .limit(STOPS_A_DAY)
                .collect(Collectors.joining("\n", "lat,lon\n", "\n"));
    }

    /** Posts a history, and checks that all of it arrived. */
    void post(byte[] history, int days) {
        JsonNode receipt =
                api.send("POST", path + "/history", "text/csv", history).ok();
        if (receipt.get("stops").asInt() != days * STOPS_A_DAY) {
            throw new IllegalStateException("Rows were lost: " + receipt);
        }
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static String place(double north, double east) {
        return rounded(52.4 + north * SIDE_DEGREES) + "," + rounded(13.3 + east * SIDE_DEGREES);
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * 1e6) / 1e6;
    }
}
