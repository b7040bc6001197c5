package org.territorydispatch.events;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.territorydispatch.platform.Retention;
import org.territorydispatch.platform.SetupException;

/** Clears events {@code DISPATCH_RETENTION_EVENTS} after they happened. */
@Component
class EventRetention {
    private static final Duration USUAL = Duration.ofDays(30);
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Feed feed;
    private final Duration kept;

    EventRetention(
            Feed feed,
            @Value("${dispatch.retention.events:}") @DurationUnit(ChronoUnit.DAYS) @Nullable Duration setting) {
        kept = setting == null ? USUAL : setting;
        // Webhooks are sent from the feed, so an event must outlast its last try.
        if (kept.compareTo(WebhookSettings.GIVE_UP_AFTER) < 0 || kept.compareTo(LONGEST) > 0) {
            throw new SetupException(
                    "DISPATCH_RETENTION_EVENTS is %s.".formatted(kept),
                    "Set it to a time from %dd to %dd, such as 30d."
                            .formatted(WebhookSettings.GIVE_UP_AFTER.toDays(), LONGEST.toDays()));
        }
        this.feed = feed;
    }

    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void sweep() {
        feed.clearBefore(Instant.now().minus(kept));
    }
}
