package org.territorydispatch.roads;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.engine.travel.Point;

/**
 * A loopback server that keeps osrm-routed's documented rules and limits. Its world lies around latitude and longitude
 * 0: the mainland within a degree, then a large island to the north, a tiny one to the east, and sea to the south.
 */
final class MockOsrm implements AutoCloseable {
    static final Point ISLAND = new Point(2, 0);
    static final Point SEA = new Point(-2, 0);
    static final Point ISLET = new Point(0, 2);
    /** On the mainland, 400 m from a road. */
    static final Point FIELD = new Point(-0.02, -0.02);

    private static final String DECIMAL = "-?\\d+(\\.\\d{1,6})?";
    private static final Set<String> TABLE_OPTIONS = Set.of("sources", "destinations", "annotations", "generate_hints");
    private static final Map<String, String> ROUTE_OPTIONS = Map.of(
            "overview", "full", "geometries", "geojson", "continue_straight", "false", "generate_hints", "false");

    final AtomicInteger requests = new AtomicInteger();
    final AtomicInteger tableCells = new AtomicInteger();
    /** The code of each refusal so far. */
    final Queue<String> refusals = new ConcurrentLinkedQueue<>();
    /** What the next requests get instead of an answer. */
    final Queue<HttpHandler> faults = new ConcurrentLinkedQueue<>();

    volatile int maxTableSize = 100;
    volatile int maxRouteSize = 500;
    volatile double radiusMetres = Double.POSITIVE_INFINITY;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    MockOsrm() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.setExecutor(threads);
        server.createContext("/osrm/", this::handle);
        server.start();
    }

    /** Slower northwards, so that no leg equals its reverse. */
    static double seconds(Point from, Point to) {
        return Math.rint(10 * (metres(from, to) / 10 + 3000 * Math.max(0, to.lat() - from.lat()))) / 10;
    }

    static double metres(Point from, Point to) {
        return Math.rint(14_000 * from.kilometresTo(to)) / 10;
    }

    static HttpHandler answer(int status, String body) {
        return exchange -> {
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        };
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/osrm/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        requests.incrementAndGet();
        HttpHandler fault = faults.poll();
        if (fault != null) {
            fault.handle(exchange);
        } else if (exchange.getRequestURI().toString().length() > 8_000) {
            refusals.add("line too long");
            exchange.close();
        } else if (exchange.getRequestMethod().equals("GET")) {
            reply(exchange.getRequestURI()).handle(exchange);
        } else {
            refuse("InvalidMethod", "").handle(exchange);
        }
    }

    private HttpHandler reply(URI uri) {
        String[] path = uri.getRawPath().split("/");
        List<String> pairs = List.of(path[path.length - 1].split(";"));
        if (path.length != 6 || !pairs.stream().allMatch(pair -> pair.matches(DECIMAL + "," + DECIMAL))) {
            return refuse("InvalidUrl", "");
        }
        List<Point> places = pairs.stream()
                .map(pair -> pair.split(","))
                .map(pair -> new Point(Double.parseDouble(pair[1]), Double.parseDouble(pair[0])))
                .toList();
        if (places.size() < 2) {
            return refuse("InvalidOptions", "Number of coordinates needs to be at least two.");
        }
        for (int index = 0; index < places.size(); index++) {
            if (snapMetres(places.get(index), places) > radiusMetres) {
                return refuse("NoSegment", "Could not find a matching segment for coordinate " + index);
            }
        }
        Map<String, String> options = Arrays.stream(uri.getRawQuery().split("&"))
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(option -> option[0], option -> option[1]));
        return path[2].equals("table") ? table(places, options) : route(places, options);
    }

    private HttpHandler table(List<Point> places, Map<String, String> options) {
        if (!TABLE_OPTIONS.containsAll(options.keySet()) || options.containsValue("")) {
            return refuse("InvalidQuery", "");
        }
        List<Point> from = chosen(places, options.get("sources"));
        List<Point> to = chosen(places, options.get("destinations"));
        if (from.size() > places.size() || to.size() > places.size()) {
            return refuse("InvalidOptions", "");
        }
        if (from.size() * to.size() > maxTableSize * maxTableSize) {
            return refuse("TooBig", "Too many table coordinates");
        }
        tableCells.addAndGet(from.size() * to.size());
        String distances = "duration,distance".equals(options.get("annotations"))
                ? ",\"distances\":" + cells(from, to, MockOsrm::metres)
                : "";
        return answer(
                200,
                "{\"code\":\"Ok\",\"sources\":%s,\"destinations\":%s,\"durations\":%s%s}"
                        .formatted(
                                waypoints(from, places),
                                waypoints(to, places),
                                cells(from, to, MockOsrm::seconds),
                                distances));
    }

    /** Every leg goes east or west first, and then north or south. */
    private HttpHandler route(List<Point> places, Map<String, String> options) {
        if (!options.equals(ROUTE_OPTIONS)) {
            return refuse("InvalidQuery", "");
        }
        if (places.size() > maxRouteSize) {
            return refuse("TooBig", "");
        }
        if (!places.stream().allMatch(place -> connected(places.get(0), place))) {
            return refuse("NoRoute", "Impossible route between points");
        }
        List<Point> line = IntStream.range(0, 2 * places.size() - 1)
                .mapToObj(at -> new Point(
                        places.get(at / 2).lat(), places.get((at + 1) / 2).lon()))
                .toList();
        return answer(
                200,
                "{\"code\":\"Ok\",\"waypoints\":%s,\"routes\":[{\"geometry\":{\"type\":\"LineString\",\"coordinates\":%s}}]}"
                        .formatted(waypoints(places, places), array(line, MockOsrm::position)));
    }

    private HttpHandler refuse(String code, String message) {
        refusals.add(code);
        return answer(400, "{\"code\":\"%s\",\"message\":\"%s\"}".formatted(code, message));
    }

    private static List<Point> chosen(List<Point> places, String indexes) {
        return indexes == null
                ? places
                : Arrays.stream(indexes.split(";"))
                        .map(index -> places.get(Integer.parseInt(index)))
                        .toList();
    }

    private static boolean connected(Point from, Point to) {
        return from.lat() > 1 == to.lat() > 1;
    }

    /** A place on the islet is moved to the mainland, unless the whole request lies on the islet. */
    private static double snapMetres(Point place, List<Point> request) {
        boolean moved = place.lon() > 1 && !request.stream().allMatch(other -> other.lon() > 1);
        return moved || place.lat() < -1 ? 111_000 : place.equals(FIELD) ? 400 : 12.5;
    }

    /** Whole numbers have no decimal point, and others may have an exponent. */
    private static String cells(List<Point> from, List<Point> to, BiFunction<Point, Point, Double> measure) {
        return array(
                from,
                start -> array(to, end -> {
                    long tenths = Math.round(10 * measure.apply(start, end));
                    return !connected(start, end) ? "null" : tenths % 10 == 0 ? "" + tenths / 10 : tenths + "e-1";
                }));
    }

    private static String waypoints(List<Point> places, List<Point> request) {
        return array(
                places,
                place -> "{\"name\":\"\",\"location\":%s,\"distance\":%s}"
                        .formatted(position(place), snapMetres(place, request)));
    }

    private static String position(Point place) {
        return "[" + place.lon() + "," + place.lat() + "]";
    }

    private static String array(List<Point> places, Function<Point, String> element) {
        return places.stream().map(element).collect(Collectors.joining(",", "[", "]"));
    }
}
