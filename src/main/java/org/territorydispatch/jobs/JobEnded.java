package org.territorydispatch.jobs;

/** Published in the transaction in which a job succeeds, fails or is cancelled. */
public record JobEnded(Job job) {}
