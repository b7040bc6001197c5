package org.territorydispatch.jobs;

import java.util.UUID;
import org.territorydispatch.engine.support.Progress;

/**
 * What a running job is given.
 *
 * @param id the job's id, the same on every attempt
 * @param progress report to it often: that is where a cancelled job stops
 * @param threads this job's share of the cores
 */
public record JobContext(UUID id, Progress progress, int threads) {}
