package org.territorydispatch.depots;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.platform.ETags;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.TableBody;
import org.territorydispatch.tables.TableReader;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.Upload;

@RestController
@RequestMapping("/api/v1/depots/{depot}/drivers")
@Tag(name = "Depots")
class RosterController {
    record RosterReceipt(
            int drivers,

            @Schema(description = "How many on the roster the upload leaves out")
            int removed,

            List<Warning> warnings,

            @Schema(description = "Only with skipBadRows") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<InputError> skipped,

            @Schema(description = "Only in a dry run") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            TableReport table) {}

    private final Depots depots;
    private final Rosters rosters;
    private final TableReader tables;
    private final Limits limits;

    RosterController(Depots depots, Rosters rosters, TableReader tables, Limits limits) {
        this.depots = depots;
        this.rosters = rosters;
        this.tables = tables;
        this.limits = limits;
    }

    @PutMapping
    @Operation(summary = "Set the roster", description = "Drivers left out go off the roster and keep their past.")
    @TableBody(row = RosterEntry.class, adds = true, json = """
                    [{"id": "d1", "name": "Van 1", "workdays": ["mon", "tue", "wed", "thu", "fri"],
                      "absences": [{"from": "2025-08-04", "to": "2025-08-15"}]},
                     {"id": "d2", "name": "Van 2", "maxOvertimeMinutes": 30, "capacity": 120,
                      "capacities": {"kg": 900}, "skills": ["cold"], "maxTrips": 2},
                     {"id": "d3", "name": "Van 3", "shiftStart": "10:00", "shiftMinutes": 240, "break": {"minutes": 0}}]""", csv = """
                    id,name,shiftStart,shiftMinutes,maxOvertimeMinutes,capacity,breakMinutes,capacity:kg,skills,maxTrips,workdays,absences
                    d1,Van 1,,,,,,,,,Mon-Fri,2025-08-04 to 2025-08-15
                    d2,Van 2,,,30,120,,900,cold,2,,
                    d3,Van 3,10:00,240,,,0,,,,,
                    """)
    ResponseEntity<RosterReceipt> putDrivers(
            @PathVariable String depot,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            HttpServletRequest request) {
        var roster = new RosterTable(depots.get(depot), depots.shift(depot), limits);
        try (Upload upload = tables.receive(request)) {
            TableReport report = upload.read(RosterTable.COLUMNS, roster::add);
            Rosters.Change change = rosters.put(depot, roster.entries(), upload.adds(), ifMatch, upload.dryRun());
            return ResponseEntity.ok()
                    .eTag(change.tag())
                    .body(new RosterReceipt(
                            roster.entries().size(),
                            change.removed(),
                            Stream.concat(report.warnings().stream(), change.warnings().stream())
                                    .toList(),
                            upload.skipped(),
                            upload.dryRun() ? report : null));
        }
    }

    @GetMapping
    @Operation(summary = "Read the roster", description = "A null field follows the depot's settings.")
    ResponseEntity<List<RosterEntry>> getDrivers(@PathVariable String depot) {
        List<RosterEntry> roster = rosters.list(depot);
        return ResponseEntity.ok().eTag(ETags.of(roster)).body(roster);
    }
}
