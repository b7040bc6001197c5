package org.territorydispatch.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.testing.MockReceiver;
import org.territorydispatch.testing.MockReceiver.Reply;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.Today;

/** The shared service has no webhook, so each test starts a sender of its own on that service's database. */
class WebhooksTest extends ServiceTest {
    private static final String OLD_KEY = "the secret that is on its way out";

    private final String depot = newDepotId();
    private MeterRegistry metrics;
    private MockReceiver receiver;
    private Webhooks sender;

    @Autowired
    Feed feed;

    @Autowired
    EventWriter writer;

    @Autowired
    DataSource database;

    @Autowired
    TransactionTemplate transactions;

    @Autowired
    JdbcClient sql;

    @BeforeEach
    void listen() throws IOException {
        receiver = new MockReceiver();
    }

    @AfterEach
    void stop() {
        receiver.close();
        if (sender != null) {
            sender.stop();
        }
        sql.sql("delete from queue_webhooks; delete from webhook_receiver").update();
        assertThat(receiver.faults()).isEmpty();
    }

    @Test
    void anEventIsSignedWithEachSecretAndSentUntilA2xxAndNoRedirectIsFollowed() throws GeneralSecurityException {
        var today = new Today(api, depot);
        var replies = new ConcurrentLinkedQueue<>(
                List.of(new Reply(307, Map.of("Location", "/elsewhere")), Reply.HANG_UP, Reply.of(200)));
        receiver.answer(event -> replies.remove());
        start(receiver.url(), "1s");
        today.commit(List.of("s1", "s2", "s3"), List.of("s4", "s5", "s6"));
        await().until(() -> counted("tries", "outcome", "accepted") == 1);

        // The first commit came before there was a receiver.
        assertThat(receiver.accepted())
                .containsExactly(api.get("/events?depot=" + depot).ok().at("/items/1"));
        assertThat(counted("tries", "outcome", "failed")).isEqualTo(2);
        for (MockReceiver.Try sent : receiver.tries()) {
            assertThat(sent.header("webhook-id"))
                    .isEqualTo(receiver.accepted().get(0).get("id").asString());
            assertThat(sent.header("webhook-signature").split(" ")).hasSize(2).contains(plainSignature(sent));
            assertThat(sent.at().getEpochSecond() - Long.parseLong(sent.header("webhook-timestamp")))
                    .isBetween(0L, 2L);
        }
    }

    private static String plainSignature(MockReceiver.Try sent) throws GeneralSecurityException {
        Mac hmac = Mac.getInstance("HmacSHA256");
        hmac.init(new SecretKeySpec(OLD_KEY.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        String signed = sent.header("webhook-id") + "." + sent.header("webhook-timestamp") + "." + sent.body();
        return "v1," + Base64.getEncoder().encodeToString(hmac.doFinal(signed.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void retryAfterHoldsBackOtherEventsToo() {
        receiver.answer(
                event -> receiver.tries().isEmpty() ? new Reply(429, Map.of("Retry-After", "2")) : Reply.of(204));
        start(receiver.url(), "1s");
        write("Zoë's first");
        await().until(() -> new WebhookReceiver(sql, "").state().pausedUntil() != null);
        write("second");
        await().until(() -> receiver.accepted().size() == 2);

        List<MockReceiver.Try> tries = receiver.tries();
        assertThat(Duration.between(tries.get(0).at(), tries.get(1).at()))
                .isGreaterThanOrEqualTo(Duration.ofSeconds(2));
        String inAnHour = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusHours(1));
        assertThat(WebhookClient.retryAfter(inAnHour)).isBetween(Duration.ofMinutes(59), Duration.ofHours(1));
        assertThat(WebhookClient.retryAfter("soon")).isZero();
    }

    @Test
    void a410StopsDeliveryUntilTheUrlChanges() {
        receiver.answer(event -> Reply.of(410));
        start(receiver.url(), "1s");
        write("refused");
        await().until(() -> counted("abandoned") == 1);
        sender.stop();
        start(receiver.url(), "1s");
        write("unsent");
        await().until(() ->
                gauge("stopped") == 1 && new WebhookReceiver(sql, "").state().lastQueuedId() == feed.catchUp());
        sender.stop();

        receiver.answer(event -> Reply.of(204));
        start(receiver.url() + "?again", "1s");
        write("welcome");
        await().until(() -> !receiver.accepted().isEmpty());
        assertThat(receiver.tries())
                .map(sent -> sent.event().at("/data/design").asString())
                .containsExactly("refused", "welcome");
    }

    @Test
    void aSilentReceiverDelaysNothingElseAndShowsInTheMetrics() {
        receiver.answer(event -> Reply.SILENCE);
        start(receiver.url(), "30s");
        for (int number = 0; number < 30; number++) {
            write("waiting-" + number);
        }
        await().until(() -> receiver.tries().size() >= 8);

        var today = new Today(api, depot);
        api.result(today.day + "/plans", "{\"iterations\": 10}");
        await().until(() -> gauge("pending") == 32);
        assertThat(gauge("oldest.pending.seconds")).isPositive();
        assertThat(receiver.tries()).as("the first tries are all still waiting").hasSize(8);
    }

    @Test
    void aTryTimesOutAndAnEventIsGivenUpAfterThreeDays() {
        receiver.answer(event -> Reply.SILENCE);
        start(receiver.url(), "100ms");
        write("old");
        await().until(() -> counted("tries", "outcome", "failed") >= 1);
        sql.sql("update event set happened_at = happened_at - interval '3 days' where depot_id = ?")
                .param(depot)
                .update();
        await().until(() -> counted("abandoned") == 1
                && new WebhookReceiver(sql, "").backlog().events() == 0);
    }

    @Test
    void theDefaultsFollowTheStandardAndBadSettingsAreRefusedWithoutBeingShown() {
        WebhookSettings usual = settings(Map.of());
        assertThat(List.of(1, 2, 3, 4, 6, 9))
                .map(failures -> usual.pauseAfter(failures).toString())
                .containsExactly("PT5S", "PT5M", "PT30M", "PT2H", "PT10H", "PT10H");
        assertThat(usual.timeout()).isEqualTo(Duration.ofSeconds(15));

        for (String secret : List.of("", "hush", "whsec_hush", "whsec_hush!", MockReceiver.SECRET + ",hush")) {
            assertThatThrownBy(() -> settings(Map.of("url", receiver.url(), "secret", secret)))
                    .rootCause()
                    .hasMessageContaining("DISPATCH_WEBHOOK_SECRET")
                    .hasMessageNotContaining("hush");
        }
        for (String url :
                List.of("hush", "ftp://127.0.0.1/hush", "http://user:hush@127.0.0.1/", "http://127.0.0.1/h ush")) {
            assertThatThrownBy(() -> settings(Map.of("url", url, "secret", MockReceiver.SECRET)))
                    .rootCause()
                    .hasMessageContaining("DISPATCH_WEBHOOK_URL")
                    .hasMessageNotContaining("ush");
        }
        assertThatThrownBy(() -> settings(Map.of("timeout", "31")))
                .rootCause()
                .hasMessageContaining("DISPATCH_WEBHOOK_TIMEOUT");
    }

    private void start(String url, String timeout) {
        String secrets = MockReceiver.SECRET + ", " + MockReceiver.secret(OLD_KEY);
        WebhookSettings settings =
                settings(Map.of("url", url, "secret", secrets, "retries", "100ms", "timeout", timeout));
        metrics = new SimpleMeterRegistry();
        sender = new Webhooks(settings, feed, database, transactions, metrics, Duration.ofSeconds(5));
        sender.start();
    }

    private static WebhookSettings settings(Map<String, String> values) {
        return new Binder(new MapConfigurationPropertySource(values)).bindOrCreate("", WebhookSettings.class);
    }

    private void write(String name) {
        transactions.executeWithoutResult(
                transaction -> writer.add("design.activated", EventData.ofDesign(depot, name)));
    }

    private double counted(String name, String... tags) {
        return metrics.get("dispatch.webhooks." + name).tags(tags).counter().count();
    }

    private double gauge(String name) {
        return metrics.get("dispatch.webhooks." + name).gauge().value();
    }
}
