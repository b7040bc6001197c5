package org.territorydispatch.events;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.StringJoiner;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import tools.jackson.databind.json.JsonMapper;

/** Makes one try at sending an event, signed as the Standard Webhooks specification says. */
final class WebhookClient {
    private final WebhookSettings settings;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    WebhookClient(WebhookSettings settings) {
        this.settings = settings;
    }

    /**
     * @param status 0 if no answer came
     * @param retryAfter the pause that the receiver asks for, or zero
     * @param description for the log, following "the receiver"
     */
    record Answer(int status, Duration retryAfter, String description) {
        static Answer none(String description) {
            return new Answer(0, Duration.ZERO, description);
        }

        boolean accepted() {
            return status / 100 == 2;
        }

        boolean gone() {
            return status == 410;
        }

        /** Whether the pause is meant for all requests, and not for this event alone. */
        boolean overloaded() {
            return status == 429 || status == 503;
        }
    }

    Answer send(Event event) {
        var exchange = http.sendAsync(request(event), HttpResponse.BodyHandlers.discarding());
        try {
            HttpResponse<Void> response = exchange.get(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
            Duration pause = response.headers()
                    .firstValue("Retry-After")
                    .map(WebhookClient::retryAfter)
                    .orElse(Duration.ZERO);
            return new Answer(response.statusCode(), pause, "answered " + response.statusCode());
        } catch (ExecutionException e) {
            // The exception's message may quote the URL.
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return Answer.none("gave no answer (%s)".formatted(cause.getClass().getSimpleName()));
        } catch (TimeoutException e) {
            return Answer.none(
                    "did not answer within %d ms".formatted(settings.timeout().toMillis()));
        } catch (InterruptedException stopping) {
            return Answer.none("had not answered when the service stopped");
        } finally {
            exchange.cancel(true);
        }
    }

    private HttpRequest request(Event event) {
        String id = Long.toString(event.id());
        long seconds = Instant.now().getEpochSecond();
        String body = JsonMapper.shared().writeValueAsString(event);
        var signatures = new StringJoiner(" ");
        try {
            for (byte[] key : settings.keys()) {
                signatures.add(new Webhook(key).sign(id, seconds, body));
            }
        } catch (EmptyWebhookSecretException | WebhookSigningException e) {
            throw new IllegalStateException("The webhook cannot be signed", e);
        }
        return HttpRequest.newBuilder(URI.create(settings.url()))
                .header("Content-Type", "application/json")
                .header("User-Agent", "territory-dispatch")
                .header("webhook-id", id)
                .header("webhook-timestamp", Long.toString(seconds))
                .header("webhook-signature", signatures.toString())
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
    }

    /** The header holds seconds or a date. One that cannot be read asks for nothing. */
    static Duration retryAfter(String header) {
        if (header.matches("\\d{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(header));
        }
        try {
            Duration left =
                    Duration.between(Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from));
            return left.isNegative() ? Duration.ZERO : left;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }
}
