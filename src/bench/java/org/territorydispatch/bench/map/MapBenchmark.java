package org.territorydispatch.bench.map;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.LoadState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.operations.ServiceProcess;
import org.territorydispatch.map.Chromium;
import org.territorydispatch.roads.MapProbe;
import org.territorydispatch.testing.Api;
import tools.jackson.databind.JsonNode;

/**
 * The time between frames while a map is dragged and zoomed: a planned day of Chicago's DCH4 beside an empty map, and a
 * day on Andorra's roads with its streets beside the same day without them.
 */
public final class MapBenchmark implements Benchmark {
    private static final String DATE = "2018-08-08";
    private static final String SETTINGS = """
            {"location": {"lat": 42.264655, "lon": -88.003775}, "timeZone": "America/Chicago",
             "shiftMinutes": 600, "travel": {"speedKmh": 40}}""";
    private static final String ANDORRA = """
            {"location": {"lat": 42.4995, "lon": 1.5085}, "travel": {"model": "osm"}}""";
    private static final int ANDORRA_STOPS = 400;
    private static final int VANS = 30;
    private static final int DRAG_STEPS = 24;
    private static final int DRAG_STEP_PIXELS = 8;
    /** Leaflet's zoom animation takes 250 ms, and the map is drawn anew after it. */
    private static final int ZOOM_MILLIS = 400;

    private static final double LONG_FRAME_MILLIS = 51;

    @Override
    public void run(Settings settings) throws IOException, InterruptedException {
        Path program = Chromium.find().orElseThrow(() -> new IOException("No browser. " + Chromium.HOW_TO_GET));
        Path andorra = settings.data().resolve("osm/andorra.osm.pbf").toAbsolutePath();
        int rounds = settings.quick() ? 1 : 2;
        var table = new Table(
                "The map",
                "drawn",
                "gesture",
                "frames",
                "median ms",
                "95th percentile ms",
                "longest ms",
                "frames over 50 ms");
        try (var service = ServiceProcess.start(
                        Map.of("DISPATCH_OSM_FILE", andorra.toString()), "-Xmx1g", "-XX:TieredStopAtLevel=1");
                var chromium = new Chromium(program)) {
            Api api = service.api();
            api.put("/depots/empty", SETTINGS).ok();
            String chicago = describe(
                    plan(api, "DCH4", SETTINGS, Files.readString(settings.data().resolve("chicago/DCH4.csv"))));
            String onRoads = "Andorra, " + describe(plan(api, "andorra", ANDORRA, addresses(andorra)));
            for (View view : List.of(
                    new View("DCH4", "DCH4, " + chicago, false),
                    new View("empty", "nothing", false),
                    new View("andorra", onRoads, false),
                    new View("andorra", "the same with streets", true))) {
                Page page = open(chromium, api, view);
                report(table, view.drawn(), "pan", frames(page, rounds, () -> pan(page)));
                report(table, view.drawn(), "zoom", frames(page, rounds, () -> zoom(page)));
                page.close();
            }
        }
    }

    private record View(String depot, String drawn, boolean streets) {}

    private static Page open(Chromium chromium, Api api, View view) {
        Page page = chromium.newPage();
        if (!view.streets()) {
            page.route("**/map-settings", route -> route.fulfill(new Route.FulfillOptions().setBody("{}")));
        }
        page.navigate(api.url() + "/#/" + view.depot() + "/day?date=" + DATE);
        page.locator(view.depot().equals("empty") ? ".empty" : ".map-label")
                .first()
                .waitFor();
        page.waitForLoadState(LoadState.NETWORKIDLE);
        return page;
    }

    private static String describe(JsonNode plan) {
        return "%,d stops on %d routes"
                .formatted(plan.at("/summary/stops").asInt(), plan.get("routes").size());
    }

    private static String addresses(Path osmFile) throws IOException {
        try (var map = new MapProbe(osmFile)) {
            return map.addresses(ANDORRA_STOPS, new SplittableRandom(1)).stream()
                    .map(place -> place.lat() + "," + place.lon())
                    .collect(Collectors.joining("\n", "lat,lon\n", "\n"));
        }
    }

    private static JsonNode plan(Api api, String id, String settings, String stops) {
        String depot = "/depots/" + id;
        api.put(depot, settings).ok();
        api.put(
                        depot + "/drivers",
                        IntStream.rangeClosed(1, VANS)
                                .mapToObj(van -> Map.of("id", "Van " + van))
                                .toList())
                .ok();
        api.csv("PUT", depot + "/days/" + DATE + "/stops", stops).ok();
        return api.result(depot + "/days/" + DATE + "/plans", Map.of("timeLimitSeconds", 1));
    }

    /** There and back. The browser takes one step of the mouse a frame. */
    private static void pan(Page page) {
        for (int direction : new int[] {1, -1}) {
            BoundingBox map = pointAtMiddle(page);
            page.mouse().down();
            page.mouse()
                    .move(
                            map.x + map.width / 2 + direction * DRAG_STEPS * DRAG_STEP_PIXELS,
                            map.y + map.height / 2,
                            new Mouse.MoveOptions().setSteps(DRAG_STEPS));
            page.waitForTimeout(60);
            page.mouse().up();
        }
    }

    /** Two turns of the wheel in, and two out. */
    private static void zoom(Page page) {
        pointAtMiddle(page);
        for (int turn : new int[] {-120, -120, 120, 120}) {
            page.mouse().wheel(0, turn);
            page.waitForTimeout(ZOOM_MILLIS);
        }
    }

    private static BoundingBox pointAtMiddle(Page page) {
        BoundingBox map = page.locator(".map").boundingBox();
        page.mouse().move(map.x + map.width / 2, map.y + map.height / 2);
        return map;
    }

    /** The milliseconds between animation frames, sorted. */
    private static double[] frames(Page page, int rounds, Runnable gesture) {
        page.evaluate("""
                () => {
                  const gaps = (window.frameGaps = []);
                  const next = (last) => requestAnimationFrame((now) => {
                    if (last) gaps.push(now - last);
                    if (gaps === window.frameGaps) next(now);
                  });
                  next(0);
                }""");
        IntStream.range(0, rounds).forEach(round -> gesture.run());
        List<?> gaps = (List<?>) page.evaluate("window.frameGaps");
        return gaps.stream()
                .mapToDouble(gap -> ((Number) gap).doubleValue())
                .sorted()
                .toArray();
    }

    private static void report(Table table, String drawn, String gesture, double[] millis) {
        int count = millis.length;
        table.row(
                "%s | %s | %d | %.1f | %.1f | %.1f | %d",
                drawn,
                gesture,
                count,
                millis[count / 2],
                millis[count * 95 / 100],
                millis[count - 1],
                DoubleStream.of(millis).filter(gap -> gap > LONG_FRAME_MILLIS).count());
    }
}
