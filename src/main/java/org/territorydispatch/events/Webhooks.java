package org.territorydispatch.events;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.territorydispatch.platform.Ticker;

/**
 * Follows the feed and queues each event for {@link WebhookDelivery}, on a db-scheduler and threads of its own. Without
 * a URL it starts nothing.
 */
@Component
@EnableConfigurationProperties(WebhookSettings.class)
class Webhooks implements SmartLifecycle {
    private static final String TASK = "webhook";
    private static final int SENDERS = 8;
    private static final int QUEUED_AT_ONCE = 1000;
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration METRICS_POLL = Duration.ofSeconds(2);
    private static final Duration STOP_WAIT = Duration.ofSeconds(2);

    private final WebhookSettings settings;
    private final Feed feed;
    private final DataSource database;
    private final TransactionTemplate transactions;
    private final MeterRegistry registry;
    private final Duration heartbeat;
    private final WebhookReceiver receiver;
    private @Nullable Scheduler scheduler;
    private List<Ticker> tickers = List.of();

    Webhooks(
            WebhookSettings settings,
            Feed feed,
            DataSource database,
            TransactionTemplate transactions,
            MeterRegistry registry,
            @Value("${dispatch.heartbeat:5s}") Duration heartbeat) {
        this.settings = settings;
        this.feed = feed;
        this.database = database;
        this.transactions = transactions;
        this.registry = registry;
        this.heartbeat = heartbeat;
        this.receiver = new WebhookReceiver(JdbcClient.create(database), settings.url());
    }

    @Override
    public void start() {
        if (settings.url().isEmpty()) {
            return;
        }
        receiver.register(feed.catchUp());
        var metrics = new WebhookMetrics(registry);
        Scheduler queue = scheduler(new WebhookDelivery(feed, receiver, settings, metrics));
        queue.start();
        scheduler = queue;
        tickers = List.of(
                new Ticker("webhook-queue", POLL.toMillis(), () -> queueNewEvents(queue)),
                new Ticker("webhook-metrics", METRICS_POLL.toMillis(), () -> metrics.read(receiver)));
    }

    private Scheduler scheduler(WebhookDelivery delivery) {
        Task<Integer> task = Tasks.custom(TASK, Integer.class)
                .onFailure((complete, queue) ->
                        queue.reschedule(complete, Instant.now().plus(heartbeat)))
                .onDeadExecutionRevive()
                .execute(delivery);
        return Scheduler.create(new TransactionAwareDataSourceProxy(database), task)
                .tableName("queue_webhooks")
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(SENDERS)
                // The priorities are all the same, but the table's index begins with them.
                .enablePriority()
                .pollUsingLockAndFetch(0.5, 2)
                .pollingInterval(POLL)
                .heartbeatInterval(heartbeat)
                .shutdownMaxWait(STOP_WAIT)
                .build();
    }

    private void queueNewEvents(Scheduler queue) {
        long last = feed.catchUp();
        while (receiver.state().lastQueuedId() < last) {
            transactions.executeWithoutResult(transaction -> queueSome(queue, last));
            queue.triggerCheckForDueExecutions();
        }
    }

    /** The tasks and the place in the feed are stored together, so that each event is queued exactly once. */
    private void queueSome(Scheduler queue, long last) {
        WebhookReceiver.State state = receiver.lock();
        List<Event> events =
                state.gone() ? List.of() : feed.between(state.lastQueuedId(), last, Set.of(), QUEUED_AT_ONCE);
        for (Event event : events) {
            queue.scheduleIfNotExists(new TaskInstance<>(TASK, Long.toString(event.id()), 0), event.timestamp());
        }
        long reached = events.size() < QUEUED_AT_ONCE
                ? last
                : events.get(events.size() - 1).id();
        receiver.queuedUpTo(Math.max(state.lastQueuedId(), reached));
    }

    @Override
    public void stop() {
        tickers.forEach(Ticker::close);
        if (scheduler != null) {
            scheduler.stop();
            scheduler = null;
        }
    }

    @Override
    public boolean isRunning() {
        return scheduler != null;
    }

    /** Before the web server and the workers, so that a first receiver misses nothing that they do. */
    @Override
    public int getPhase() {
        return 0;
    }
}
