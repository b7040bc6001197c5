package org.territorydispatch.map;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.tables.TableBody;
import org.territorydispatch.tables.TableReader;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

/** Shows the columns of a file that an upload refused, so that a person can say which is which. */
@RestController
@Tag(name = "Demand")
class FilePreviewController {
    private final Depots depots;
    private final TableReader tables;

    FilePreviewController(Depots depots, TableReader tables) {
        this.depots = depots;
        this.tables = tables;
    }

    @PostMapping("/api/v1/depots/{depot}/columns/preview")
    @Operation(
            summary = "List a file's headers and first values",
            description =
                    "For CSV, TSV and xlsx, whatever the headers are. The header is the first row with the most words."
                            + " No column is read as a field, and nothing is stored.")
    @TableBody(json = "[]", csv = "Ref,POINT_Y,POINT_X\nA-17,52.541,13.362\n")
    TableReport previewColumns(@PathVariable String depot, HttpServletRequest request) {
        depots.get(depot);
        try (Upload upload = tables.receive(request)) {
            TableReport read = upload.read(List.of(), row -> {});
            // Every column is ignored here, which is no cause for a warning.
            return new TableReport(
                    read.format(),
                    read.encoding(),
                    read.delimiter(),
                    read.sheets(),
                    read.headerRow(),
                    read.rows(),
                    read.columns(),
                    List.of());
        }
    }
}
