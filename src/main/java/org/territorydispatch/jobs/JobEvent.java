package org.territorydispatch.jobs;

/** Tells this instance at once what the others learn a moment later by looking at the table. */
sealed interface JobEvent {
    record Queued(Lane lane) implements JobEvent {}

    /** A job has ended, or has been asked to. */
    record Changed() implements JobEvent {}
}
