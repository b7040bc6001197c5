package org.territorydispatch.jobs;

/**
 * A kind of job.
 *
 * @param name the job's {@code kind} on the wire
 * @param payload a record that is kept as JSON until a worker takes it. It follows from the request alone, since a
 *     repeated {@code Idempotency-Key} is recognised by it
 */
public record JobKind<P>(String name, Lane lane, Class<P> payload) {}
