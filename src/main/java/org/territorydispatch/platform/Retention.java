package org.territorydispatch.platform;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** How long ended jobs and plans that were never committed are kept: {@code DISPATCH_RETENTION_JOBS} and {@code _DRAFTS}. */
@ConfigurationProperties("dispatch.retention")
public record Retention(
        @DefaultValue("7d") Duration jobs,
        @DefaultValue("30d") Duration drafts) {
    /** The delay between sweeps, for {@code @Scheduled(fixedDelayString = ...)}. Every instance sweeps. */
    public static final String SWEEP = "${dispatch.retention.sweep:10m}";
}
