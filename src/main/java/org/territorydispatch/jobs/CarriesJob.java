package org.territorydispatch.jobs;

import org.jspecify.annotations.Nullable;

/**
 * An answer that may name a job which its request started on the side. A call that gives one takes {@code ?wait=}.
 *
 * @param <T> the answer's own type
 */
public interface CarriesJob<T extends CarriesJob<T>> {
    @Nullable
    Job job();

    /** The same answer with a later state of its job. */
    T withJob(Job later);
}
