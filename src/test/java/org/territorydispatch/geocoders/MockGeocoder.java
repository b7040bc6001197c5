package org.territorydispatch.geocoders;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import tools.jackson.databind.json.JsonMapper;

/** A Photon or a Nominatim on loopback. It refuses what the real one would, and fails the test for it on closing. */
public final class MockGeocoder implements AutoCloseable {
    public enum Kind {
        PHOTON("/api", Set.of("q", "lat", "lon", "bbox", "limit")),
        NOMINATIM("/search", Set.of("q", "format", "viewbox", "bounded", "limit"));

        final String path;
        final Set<String> parameters;

        Kind(String path, Set<String> parameters) {
            this.path = path;
            this.parameters = parameters;
        }
    }

    private record Place(double lat, double lon, String type, String houseNumber) {}

    private static final Map<String, Integer> RANKS = Map.of("house", 30, "street", 26, "city", 16, "state", 8);

    /** The text of each search, in order. */
    public final List<String> asked = new CopyOnWriteArrayList<>();
    /** Gives each search its status, and may take its time. */
    public volatile ToIntFunction<String> status = address -> 200;

    volatile String retryAfter;

    private final Kind kind;
    private final HttpServer server;
    private final Map<String, Place> places = new ConcurrentHashMap<>();
    private final List<String> broken = new CopyOnWriteArrayList<>();
    private Geocoder user;

    public MockGeocoder(Kind kind) throws IOException {
        this.kind = kind;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    /** Makes this the service's geocoder until it is closed. */
    public MockGeocoder serve(Geocoder geocoder) {
        user = geocoder;
        geocoder.connect(url());
        return this;
    }

    /** @param type house, street, city or state */
    public MockGeocoder knows(String address, double lat, double lon, String type) {
        return knows(address, lat, lon, type, type.equals("house") ? address.replaceAll("\\D*(\\d*).*", "$1") : "");
    }

    MockGeocoder knows(String address, double lat, double lon, String type, String houseNumber) {
        places.put(address, new Place(lat, lon, type, houseNumber));
        return this;
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        if (user != null) {
            user.connect("");
        }
        server.stop(0);
        assertThat(broken).as("requests against the rules").isEmpty();
    }

    private void answer(HttpExchange exchange) throws IOException {
        if (!exchange.getRequestURI().getPath().equals(kind.path)) {
            send(exchange, 404, "Not found");
            return;
        }
        Map<String, String> query = new HashMap<>();
        for (String pair : exchange.getRequestURI().getRawQuery().split("&")) {
            String[] parts = pair.split("=", 2);
            query.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        if (!keepsTheRules(query, exchange.getRequestHeaders().getFirst("User-Agent"))) {
            broken.add(exchange.getRequestURI().toString());
            send(exchange, 400, "Bad request");
            return;
        }
        String address = query.get("q");
        asked.add(address);
        if (retryAfter != null) {
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
        }
        List<?> results = places.containsKey(address) ? List.of(result(places.get(address))) : List.of();
        send(exchange, status.applyAsInt(address), kind == Kind.PHOTON ? Map.of("features", results) : results);
    }

    private boolean keepsTheRules(Map<String, String> query, String userAgent) {
        if (!query.keySet().equals(kind.parameters) || !userAgent.startsWith("territory-dispatch")) {
            return false;
        }
        double[] box = Arrays.stream(
                        query.get(kind == Kind.PHOTON ? "bbox" : "viewbox").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        boolean sound =
                -180 <= box[0] && box[0] < box[2] && box[2] <= 180 && -90 <= box[1] && box[1] < box[3] && box[3] <= 90;
        if (kind == Kind.NOMINATIM) {
            return sound
                    && query.get("format").equals("jsonv2")
                    && query.get("bounded").equals("1");
        }
        double lon = Double.parseDouble(query.get("lon"));
        double lat = Double.parseDouble(query.get("lat"));
        return sound && box[0] <= lon && lon <= box[2] && box[1] <= lat && lat <= box[3];
    }

    private Map<String, ?> result(Place place) {
        if (kind == Kind.NOMINATIM) {
            return Map.of("lat", "" + place.lat(), "lon", "" + place.lon(), "place_rank", RANKS.get(place.type()));
        }
        return Map.of(
                "geometry", Map.of("type", "Point", "coordinates", List.of(place.lon(), place.lat())),
                "properties", Map.of("type", place.type(), "housenumber", place.houseNumber()));
    }

    private static void send(HttpExchange exchange, int status, Object body) throws IOException {
        try (exchange) {
            byte[] bytes = JsonMapper.shared().writeValueAsBytes(body);
            // On a connection that is kept open, this server's answers wait 40 ms for an acknowledgement.
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }
}
