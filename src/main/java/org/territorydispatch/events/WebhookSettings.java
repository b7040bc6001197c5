package org.territorydispatch.events;

import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.territorydispatch.platform.SetupException;

/**
 * Where webhooks go. Both the URL and the secret may be confidential, so no message shows them.
 *
 * @param url blank for no webhooks
 * @param secret one, or several between commas while a secret is being replaced
 * @param retries the pauses after the first failed tries of an event; the last one repeats
 * @param timeout for a whole try, from connecting to the end of the answer
 */
@ConfigurationProperties("dispatch.webhook")
record WebhookSettings(
        @DefaultValue("") String url,
        @DefaultValue("") String secret,

        @DefaultValue({"5s", "5m", "30m", "2h", "5h", "10h"}) @DurationUnit(ChronoUnit.SECONDS)
        List<Duration> retries,

        @DefaultValue("15s") @DurationUnit(ChronoUnit.SECONDS)
        Duration timeout) {
    static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    private static final String SECRET_PREFIX = "whsec_";
    private static final int SHORTEST_KEY_BYTES = 24;
    private static final int LONGEST_KEY_BYTES = 64;
    private static final Duration SHORTEST_TIME = Duration.ofMillis(100);
    private static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(30);

    WebhookSettings {
        url = url.strip();
        if (!url.isEmpty()) {
            requireHttp(url);
            keys(secret);
        }
        if (retries.isEmpty() || !retries.stream().allMatch(pause -> isWithin(pause, GIVE_UP_AFTER))) {
            throw new SetupException(
                    "DISPATCH_WEBHOOK_RETRIES is %s.".formatted(retries),
                    "List pauses from 100ms to 3d, such as 5s,5m,2h.");
        }
        if (!isWithin(timeout, LONGEST_TIMEOUT)) {
            throw new SetupException(
                    "DISPATCH_WEBHOOK_TIMEOUT is %s.".formatted(timeout), "Set it to between 100ms and 30s.");
        }
    }

    List<byte[]> keys() {
        return keys(secret);
    }

    /** The pause after an event's nth failed try, counted from 1. */
    Duration pauseAfter(int failures) {
        return retries.get(Math.min(failures, retries.size()) - 1);
    }

    @Override
    public String toString() {
        return "WebhookSettings[hidden]";
    }

    private static boolean isWithin(Duration time, Duration longest) {
        return time.compareTo(SHORTEST_TIME) >= 0 && time.compareTo(longest) <= 0;
    }

    private static void requireHttp(String url) {
        var wrong = new SetupException(
                "DISPATCH_WEBHOOK_URL is no http or https address, or holds a user name.",
                "Set it to an address such as https://orders.example/hooks. The receiver knows the service by its signature.");
        try {
            if (HttpRequest.newBuilder(URI.create(url)).build().uri().getUserInfo() != null) {
                throw wrong;
            }
        } catch (IllegalArgumentException e) {
            throw wrong;
        }
    }

    private static List<byte[]> keys(String secrets) {
        return Arrays.stream(secrets.split(",", -1))
                .map(secret -> key(secret.strip()))
                .toList();
    }

    private static byte[] key(String secret) {
        var wrong = new SetupException(
                "DISPATCH_WEBHOOK_SECRET is missing, or is not %s followed by %d to %d bytes in base64."
                        .formatted(SECRET_PREFIX, SHORTEST_KEY_BYTES, LONGEST_KEY_BYTES),
                "Make one with: echo \"whsec_$(openssl rand -base64 32)\"");
        if (!secret.startsWith(SECRET_PREFIX)) {
            throw wrong;
        }
        try {
            byte[] key = Base64.getDecoder().decode(secret.substring(SECRET_PREFIX.length()));
            if (key.length < SHORTEST_KEY_BYTES || key.length > LONGEST_KEY_BYTES) {
                throw wrong;
            }
            return key;
        } catch (IllegalArgumentException e) {
            throw wrong;
        }
    }
}
