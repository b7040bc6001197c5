package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.jobs.CarriesJob;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.TableReport;

/** The answer to an upload. A dry run gives the same, though it stores nothing. */
@Schema(name = "DemandReceipt")
@JsonInclude(JsonInclude.Include.NON_NULL)
record Receipt(
        @Schema(description = "Only for a history") @Nullable
        Integer days,

        @Schema(description = "After parcels were merged") long stops,

        @Schema(description = "Stored stops that go, since the upload no longer has their ids. Not for actuals")
        @Nullable
        Long removed,

        @Schema(description = "Only with skipBadRows: the rows that were left out, and why") @Nullable
        List<InputError> skipped,

        List<Warning> warnings,

        @Schema(description = "The job that looks up new addresses, if there are any") @Nullable
        Job job,

        @Schema(description = "Only in a dry run") @Nullable TableReport table)
        implements CarriesJob<Receipt> {

    /** For an upload that replaces no stops. */
    Receipt(@Nullable Integer days, long stops, List<Warning> warnings, @Nullable TableReport table) {
        this(days, stops, null, null, warnings, null, table);
    }

    Receipt withSkipped(@Nullable List<InputError> rows) {
        return new Receipt(days, stops, removed, rows, warnings, job, table);
    }

    @Override
    public Receipt withJob(Job later) {
        return new Receipt(days, stops, removed, skipped, warnings, later, table);
    }
}
