package org.territorydispatch.tables;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** How a file was understood. */
public record TableReport(
        @Schema(allowableValues = {"csv", "tsv", "xlsx", "json"})
        String format,

        @Schema(example = "UTF-8") @Nullable String encoding,
        @Schema(example = ",") @Nullable String delimiter,
        @Schema(description = "The sheets that were read") List<String> sheets,
        @Schema(example = "1") @Nullable Long headerRow,
        @Schema(description = "Rows of data") int rows,
        List<TableColumn> columns,
        List<Warning> warnings) {

    /** The warnings, without those about ignored columns that the caller expects. */
    public List<Warning> warningsExceptFor(List<String> headers) {
        List<Warning> expected = headers.stream().map(TableReport::ignored).toList();
        return warnings.stream().filter(warning -> !expected.contains(warning)).toList();
    }

    static Warning ignored(String header) {
        return new Warning("ignored-column", "The column %s was ignored.".formatted(Problem.quote(header)));
    }

    /** One column of the file. */
    public record TableColumn(
            @Schema(example = "Latitude") String header,

            @Schema(description = "The field that it was read as; null if it was ignored", example = "lat") @Nullable
            String field,

            @Schema(description = "Its first values, as they were understood")
            List<String> samples) {}
}
