package org.territorydispatch.jobs;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.territorydispatch.platform.SetupException;

/**
 * How this instance works on jobs.
 *
 * @param workers plans at once; 0 leaves all jobs to other instances
 * @param heartbeat how often a worker shows that it lives. Its job is taken over after four to six missed beats
 * @param jobAttempts how many workers may die on one job before it fails
 */
@ConfigurationProperties("dispatch")
record JobSettings(
        @Nullable Integer workers,
        @DefaultValue("5s") Duration heartbeat,
        @DefaultValue("3") int jobAttempts) {
    JobSettings {
        if (workers != null && workers < 0) {
            throw new SetupException("DISPATCH_WORKERS is %d.".formatted(workers), "Set it to 0 or more.");
        }
        if (heartbeat.toMillis() < 100 || jobAttempts < 1) {
            throw new SetupException(
                    "DISPATCH_HEARTBEAT is %s and DISPATCH_JOB_ATTEMPTS is %d.".formatted(heartbeat, jobAttempts),
                    "Set them to at least 100ms and 1.");
        }
    }

    int workers(Lane lane) {
        return lane.workers(workers == null ? Math.max(2, Runtime.getRuntime().availableProcessors() / 2) : workers);
    }
}
