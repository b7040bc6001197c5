package org.territorydispatch.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.Today;
import tools.jackson.databind.JsonNode;

class FeedTest extends ServiceTest {
    private final String depot = newDepotId();
    private Today today;
    private long place;

    @Autowired
    Feed feed;

    @Autowired
    EventWriter writer;

    @Autowired
    TransactionTemplate transactions;

    @Autowired
    JdbcClient sql;

    @BeforeEach
    void startTheDay() {
        today = new Today(api, depot);
    }

    @Test
    void commitsAndReportsAppearOnceEachAndHoldNothingPersonal() {
        String first = news().get(0).at("/data/plan").asString();
        String second = today.commit(List.of("s1", "s2", "s3"), List.of("s4", "s5", "s6"));
        api.post(today.path + "/plans/" + second + "/commit").ok();
        String reports = """
                [{"id": "s1", "status": "delivered", "servedAt": "09:00"}, {"id": "s5", "status": "failed", "reason": "Customer 5 is ill"}]""";
        api.put(today.day + "/actuals?dryRun=true", reports).ok();
        api.put(
                        today.day + "/actuals",
                        "[{\"id\": \"s2\", \"status\": \"failed\"}, {\"id\": \"none\", \"status\": \"failed\"}]")
                .expect(422);
        api.put(today.day + "/actuals", reports).ok();
        api.put(today.day + "/actuals", reports).ok();

        List<JsonNode> events = news();
        assertThat(texts(events, "/type"))
                .startsWith("plan.committed")
                .containsExactlyInAnyOrder("plan.committed", "stop.delivered", "stop.failed");
        assertThat(texts(events.subList(0, 1), "/data/plan")).containsExactly(second);
        assertThat(texts(events.subList(0, 1), "/data/superseded")).containsExactly(first);
        assertThat(events.subList(1, 3))
                .map(event -> event.at("/data/stop").asString() + " "
                        + event.at("/data/driver").asString() + " "
                        + event.get("type").asString())
                .containsExactlyInAnyOrder("s1 d1 stop.delivered", "s5 d2 stop.failed");
        assertThat(events.toString()).doesNotContain("Customer", "Street");
        texts(events, "/data/path").forEach(path -> api.get(path).ok());
        assertThat(news()).isEmpty();
    }

    @Test
    void jobsAppearHoweverTheyEndAndSoDoesTheActiveDesign() {
        news();
        String design = api.result(today.path + "/designs", "{}").get("id").asString();
        JsonNode slow = api.post(today.day + "/plans", "{\"timeLimitSeconds\": 60, \"iterations\": 1000000000}")
                .expect(202)
                .json();
        api.delete("/jobs/" + slow.get("id").asString()).ok();
        api.delete("/jobs/" + slow.get("id").asString()).ok();

        List<JsonNode> events = news();
        assertThat(texts(events, "/type")).containsExactly("design.activated", "job.ended", "job.ended");
        assertThat(events.get(0).at("/data/design").asString()).isEqualTo(design);
        assertThat(events.get(1).at("/data/result").asString()).endsWith(design);
        assertThat(texts(events.subList(1, 3), "/data/status")).containsExactly("succeeded", "cancelled");
    }

    @Test
    void aSlowTransactionHoldsNobodyUpAndIsNotPassedOver() {
        news();
        var inserted = new CompletableFuture<Void>();
        var mayCommit = new CompletableFuture<Void>();
        var slow = CompletableFuture.runAsync(() -> write("slow", () -> {
            inserted.complete(null);
            mayCommit.join();
        }));
        inserted.join();
        try {
            write("quick", () -> {});
            assertThat(texts(news(), "/data/design")).containsExactly("quick");
        } finally {
            mayCommit.complete(null);
        }
        slow.join();
        assertThat(texts(news(), "/data/design")).containsExactly("slow");
    }

    @Test
    void aFollowerOfManyWritersSeesEveryCommittedEventOnceAndInEachWritersOrder() {
        news();
        var threads = Executors.newCachedThreadPool();
        var writers = CompletableFuture.allOf(IntStream.range(0, 8)
                .mapToObj(seed -> CompletableFuture.runAsync(() -> writeMany(seed), threads))
                .toArray(CompletableFuture<?>[]::new));
        // Another instance's reader numbers events at the same time.
        var rival = CompletableFuture.runAsync(
                () -> {
                    while (!writers.isDone()) {
                        feed.catchUp();
                    }
                },
                threads);
        List<String> seen = new ArrayList<>();
        while (!writers.isDone()) {
            seen.addAll(texts(news(), "/data/design"));
        }
        CompletableFuture.allOf(writers, rival).join();
        threads.shutdown();
        seen.addAll(texts(news(), "/data/design"));

        for (int seed = 0; seed < 8; seed++) {
            String prefix = seed + "-";
            assertThat(seen)
                    .filteredOn(name -> name.startsWith(prefix))
                    .containsExactlyElementsOf(IntStream.range(0, 30)
                            .filter(number -> number % 5 != 0)
                            .mapToObj(number -> prefix + number)
                            .toList());
        }
    }

    private void writeMany(int seed) {
        var random = new SplittableRandom(seed);
        for (int number = 0; number < 30; number++) {
            String name = seed + "-" + number;
            if (number % 5 == 0) {
                assertThatThrownBy(() -> write(
                                name, () -> sql.sql("select 1 / 0").query().listOfRows()))
                        .hasMessageContaining("zero");
            } else {
                write(name, () -> LockSupport.parkNanos(random.nextLong(10_000_000)));
            }
        }
    }

    @Test
    void onlyAReaderWhoHasMissedClearedEventsIsToldSo() {
        String quiet = newDepotId();
        new Today(api, quiet);
        long quietPlace =
                api.get("/events?depot=" + quiet).ok().at("/items/0/id").asLong();
        news();
        write("missed", () -> {});
        feed.clearBefore(Instant.now());
        write("kept", () -> {});
        feed.clearBefore(Instant.now().minus(Duration.ofHours(1)));

        api.get("/events?depot=" + depot + "&after=" + place).problem(410, "cleared", "after=0");
        assertThat(api.get("/events?depot=" + quiet + "&after=" + quietPlace)
                        .ok()
                        .get("items"))
                .isEmpty();
        place = 0;
        assertThat(texts(news(), "/data/design")).containsExactly("kept");
        assertThatThrownBy(() -> new EventRetention(feed, Duration.ofHours(1)))
                .hasMessageContaining("DISPATCH_RETENTION_EVENTS");
    }

    @Test
    void eventsGoWithTheirDepotAndTheirIdsAreNotUsedAgain() {
        long id = news().get(0).get("id").asLong();
        api.delete(today.path).expect(204);
        api.get("/events?depot=" + depot).problem(404, "no depot");

        new Today(api, depot);
        place = 0;
        assertThat(news())
                .singleElement()
                .satisfies(event -> assertThat(event.get("id").asLong()).isGreaterThan(id));
    }

    @Test
    void aPlaceOutsideTheFeedIsRefused() {
        api.get("/events?after=-1").problem(422, "after");
        api.get("/events?after=999999999").problem(422, "ends at");
        api.get("/events?after=latest").problem(422, "after");
        api.get("/events?limit=0").problem(422, "1 to 1000");
    }

    /** Writes an event, and runs the action between its insert and the commit. */
    private void write(String name, Runnable action) {
        transactions.executeWithoutResult(transaction -> {
            writer.add("design.activated", EventData.ofDesign(depot, name));
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCommit(boolean readOnly) {
                    action.run();
                }
            });
        });
    }

    /** The depot's events since the last call, read in small pages. */
    private List<JsonNode> news() {
        List<JsonNode> events = new ArrayList<>();
        JsonNode page;
        do {
            page = api.get("/events?limit=2&depot=" + depot + "&after=" + place).ok();
            events.addAll(page.get("items").values());
            place = page.get("next").asLong();
        } while (page.get("items").size() == 2);
        return events;
    }

    private static List<String> texts(List<JsonNode> events, String pointer) {
        return events.stream().map(event -> event.at(pointer).asString()).toList();
    }
}
