package org.territorydispatch.testing;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A webhook receiver on loopback. It checks each request with the Standard Webhooks library, and answers as told. */
public final class MockReceiver implements AutoCloseable {
    public static final String SECRET = secret("a secret only for these tests");
    private static final int LARGEST_BODY_BYTES = 20_000;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private final Queue<Try> tries = new ConcurrentLinkedQueue<>();
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();
    private volatile Function<JsonNode, Reply> replies = event -> Reply.of(204);

    /** How to answer a request. */
    public record Reply(int status, Map<String, String> headers) {
        /** Keeps the connection open and says nothing. */
        public static final Reply SILENCE = of(0);

        /** Closes the connection without an answer. */
        public static final Reply HANG_UP = of(-1);

        public static Reply of(int status) {
            return new Reply(status, Map.of());
        }
    }

    /** A request that came. Header names are in lower case. */
    public record Try(Instant at, Map<String, List<String>> headers, String body, int status) {
        public JsonNode event() {
            return JsonMapper.shared().readTree(body);
        }

        public String header(String name) {
            return headers.get(name).get(0);
        }
    }

    public MockReceiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::receive);
        server.start();
    }

    public static String secret(String key) {
        return "whsec_" + Base64.getEncoder().encodeToString(key.getBytes(StandardCharsets.UTF_8));
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hooks";
    }

    public void answer(Function<JsonNode, Reply> byEvent) {
        replies = byEvent;
    }

    public List<Try> tries() {
        return List.copyOf(tries);
    }

    /** The events that it has answered with a 2xx, as often as it did. */
    public List<JsonNode> accepted() {
        return tries.stream()
                .filter(each -> each.status() / 100 == 2)
                .map(Try::event)
                .toList();
    }

    /** The requests that broke a rule of the standard. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    private void receive(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readAllBytes();
        String body = new String(bytes, StandardCharsets.UTF_8);
        Map<String, List<String>> headers = new TreeMap<>();
        exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
        try {
            new Webhook(SECRET).verify(body, headers);
        } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
            faults.add(e + ": " + body);
        }
        String request =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        if (!request.equals("POST /hooks") || bytes.length >= LARGEST_BODY_BYTES) {
            faults.add("%s with %d bytes".formatted(request, bytes.length));
        }
        Reply reply = replies.apply(JsonMapper.shared().readTree(body));
        tries.add(new Try(Instant.now(), headers, body, reply.status()));
        if (reply.status() > 0) {
            reply.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(reply.status(), -1);
        }
        if (!reply.equals(Reply.SILENCE)) {
            exchange.close();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
