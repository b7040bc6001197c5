package org.territorydispatch.jobs;

/** A bean that does one kind of job. A job may be computed more than once, but is stored exactly once. */
public interface JobHandler<P> {
    JobKind<P> kind();

    /** Computes, with no transaction open. A {@code Problem} thrown here or in the outcome is the job's error. */
    Outcome run(P payload, JobContext context);

    /** A computed result that is not stored yet. */
    @FunctionalInterface
    interface Outcome {
        /**
         * Writes the result, inside the transaction that ends the job. That is rolled back if the job was cancelled
         * or taken over meanwhile, and tried again if the database was away.
         *
         * @return the path that answers GET with the result, starting with {@code /api/v1}
         */
        String store();
    }
}
