package org.territorydispatch.events;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One turn of a queued event: tries to send it, and decides whether and when to try again. The task's id is the
 * event's, and its data counts the failed tries. No database connection is held while the receiver is waited for.
 */
final class WebhookDelivery implements ExecutionHandler<Integer> {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookDelivery.class);
    private static final CompletionHandler<Integer> FINISHED = (complete, queue) -> queue.remove();

    /** One answer can hold back all other events for this long at most. */
    private static final Duration LONGEST_SHARED_PAUSE = Duration.ofHours(1);

    /** Pauses grow by up to this share, so that events that failed together do not come back together. */
    private static final double JITTER = 0.1;

    private final Feed feed;
    private final WebhookReceiver receiver;
    private final WebhookSettings settings;
    private final WebhookMetrics metrics;
    private final WebhookClient client;
    private final AtomicBoolean failing = new AtomicBoolean();

    WebhookDelivery(Feed feed, WebhookReceiver receiver, WebhookSettings settings, WebhookMetrics metrics) {
        this.feed = feed;
        this.receiver = receiver;
        this.settings = settings;
        this.metrics = metrics;
        this.client = new WebhookClient(settings);
    }

    @Override
    public CompletionHandler<Integer> execute(TaskInstance<Integer> task, ExecutionContext context) {
        Event event = feed.find(Long.parseLong(task.getId())).orElse(null);
        if (event == null) {
            return FINISHED; // Its depot has been deleted.
        }
        WebhookReceiver.State state = receiver.state();
        if (state.gone() || Instant.now().isAfter(deadline(event))) {
            return abandon();
        }
        if (state.pausedUntil() != null && state.pausedUntil().isAfter(Instant.now())) {
            return tryAgain(event, state.pausedUntil(), task.getData());
        }
        WebhookClient.Answer answer = client.send(event);
        note(answer);
        return answer.accepted() ? FINISHED : afterFailure(event, answer, task.getData() + 1);
    }

    private CompletionHandler<Integer> afterFailure(Event event, WebhookClient.Answer answer, int failures) {
        if (answer.gone()) {
            receiver.markGone();
            LOG.warn("The webhook receiver answered 410, so it gets nothing more until DISPATCH_WEBHOOK_URL changes");
            return abandon();
        }
        Instant now = Instant.now();
        if (answer.overloaded() && !answer.retryAfter().isZero()) {
            receiver.pauseUntil(now.plus(Collections.min(List.of(answer.retryAfter(), LONGEST_SHARED_PAUSE))));
        }
        long millis = Math.max(
                settings.pauseAfter(failures).toMillis(), answer.retryAfter().toMillis());
        millis += (long) (millis * ThreadLocalRandom.current().nextDouble(JITTER));
        return tryAgain(event, now.plusMillis(millis), failures);
    }

    private CompletionHandler<Integer> tryAgain(Event event, Instant when, int failures) {
        return when.isAfter(deadline(event))
                ? abandon()
                : (complete, queue) -> queue.reschedule(complete, when, failures);
    }

    private CompletionHandler<Integer> abandon() {
        metrics.abandoned();
        return FINISHED;
    }

    private static Instant deadline(Event event) {
        return event.timestamp().plus(WebhookSettings.GIVE_UP_AFTER);
    }

    /** Only changes are logged: a dead receiver would otherwise add a line for every try. */
    private void note(WebhookClient.Answer answer) {
        metrics.tried(answer.accepted());
        if (answer.accepted() && failing.compareAndSet(true, false)) {
            LOG.info("The webhook receiver accepts events again");
        } else if (!answer.accepted() && failing.compareAndSet(false, true)) {
            LOG.warn("The webhook receiver {}", answer.description());
        }
    }
}
