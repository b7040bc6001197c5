package org.territorydispatch.demand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.platform.Warning;

/**
 * What an upload left in the database.
 *
 * @param removed the stored stops whose ids the upload no longer has
 * @param etag of the day's stops as they are now; null for a history
 * @param job the job that looks up new addresses, if there are any
 */
record Stored(
        int days,
        long stops,
        long removed,
        List<Warning> warnings,
        @Nullable String etag,
        @Nullable Job job) {
    Stored tagged(String tag) {
        return new Stored(days, stops, removed, warnings, tag, job);
    }
}
