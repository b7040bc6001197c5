package org.territorydispatch.bench.operations;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.territorydispatch.bench.Table;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.MockReceiver;
import org.territorydispatch.testing.MockReceiver.Reply;
import tools.jackson.databind.JsonNode;

/** Takes the events both ways while faults happen, by following the feed and as webhooks, and then compares. */
final class EventAudit implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final MockReceiver receiver = new MockReceiver();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private Future<List<JsonNode>> followed;
    private volatile boolean workIsOver;

    /** The receiver fails about one try in five. */
    EventAudit() throws IOException {
        var random = new Random(1);
        receiver.answer(event -> switch (random.nextInt(200)) {
            case 0 -> new Reply(503, Map.of("Retry-After", "1"));
            case 1, 2 -> Reply.SILENCE;
            case 3, 4, 5, 6, 7, 8, 9 -> Reply.HANG_UP;
            default -> Reply.of(random.nextInt(6) == 0 ? 500 : 204);
        });
    }

    String receiverUrl() {
        return receiver.url();
    }

    void follow(PersistentClient client) {
        followed = reader.submit(() -> {
            List<JsonNode> events = new ArrayList<>();
            while (true) {
                boolean lastRound = workIsOver;
                JsonNode page = client.send(api -> api.get(after(events))).get("items");
                events.addAll(page.values());
                if (lastRound && page.isEmpty()) {
                    return events;
                }
                Thread.sleep(100);
            }
        });
    }

    /** @param changes how many were acknowledged, by the first word of their events' type */
    void report(Table table, Api api, Map<String, Integer> changes) throws InterruptedException, ExecutionException {
        workIsOver = true;
        List<JsonNode> seen = followed.get();
        List<JsonNode> feed = new ArrayList<>();
        boolean more = true;
        while (more) {
            more = feed.addAll(api.get(after(feed)).ok().get("items").values());
        }
        new TreeMap<>(changes)
                .forEach((subject, count) -> table.row(
                        "`%s` events, and the changes behind them | %d, %d",
                        subject,
                        feed.stream()
                                .filter(event -> event.get("type").asString().startsWith(subject))
                                .count(),
                        count));
        table.row("the feed's follower saw each event once, in order | %s", seen.equals(feed) ? "yes" : "NO");

        Instant deadline = Instant.now().plus(PATIENCE);
        while (delivered(feed) < feed.size() && Instant.now().isBefore(deadline)) {
            Thread.sleep(500);
        }
        table.row("events accepted as webhooks at least once | %d of %d", delivered(feed), feed.size());
        table.row(
                "webhook tries, those that the receiver failed, and repeats | %d, %d, %d",
                receiver.tries().size(),
                receiver.tries().size() - receiver.accepted().size(),
                receiver.accepted().size() - delivered(feed));
        table.row(
                "tries that the Standard Webhooks library rejects | %d",
                receiver.faults().size());
    }

    private long delivered(List<JsonNode> feed) {
        return feed.stream()
                .filter(new HashSet<>(receiver.accepted())::contains)
                .count();
    }

    private static String after(List<JsonNode> read) {
        return "/events?after="
                + (read.isEmpty() ? 0 : read.get(read.size() - 1).get("id").asLong());
    }

    @Override
    public void close() {
        reader.shutdownNow();
        receiver.close();
    }
}
