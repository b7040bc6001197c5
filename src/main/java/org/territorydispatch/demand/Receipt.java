package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.TableReport;

/** The answer to an upload. A dry run gives the same, though it stores nothing. */
@Schema(name = "DemandReceipt")
@JsonInclude(JsonInclude.Include.NON_NULL)
record Receipt(
        @Schema(description = "Only for a history") @Nullable
        Integer days,

        @Schema(description = "After parcels were merged") long stops,
        List<Warning> warnings,
        @Schema(description = "Only in a dry run") @Nullable TableReport table) {}
