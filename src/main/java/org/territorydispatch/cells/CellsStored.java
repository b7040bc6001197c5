package org.territorydispatch.cells;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.TableReport;

/** The answer to an upload of cells. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record CellsStored(
        @Schema(example = "4") int cells,

        @Schema(description = "Stored cells that go, since the upload no longer has their ids")
        long removed,

        @Schema(description = "Only with skipBadRows, for a list or table: the rows that were left out, and why")
        @Nullable
        List<InputError> skipped,

        List<Warning> warnings,

        @Schema(description = "For GeoJSON: the property that gave the ids, if a property did") @Nullable
        String idProperty,

        @Schema(description = "For a dry run of a list or table: how it was understood") @Nullable
        TableReport table) {}
