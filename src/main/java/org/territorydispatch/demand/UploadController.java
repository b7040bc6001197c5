package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.TableBody;
import org.territorydispatch.tables.TableReader;
import org.territorydispatch.tables.Upload;

/** The routes that take a table. A dry run does all the work and rolls it back, so it finds what the real call would. */
@RestController
@RequestMapping("/api/v1/depots/{depot}")
@Tag(name = "Demand")
class UploadController {
    private final Depots depots;
    private final History history;
    private final Days days;
    private final StopEdits edits;
    private final Actuals actuals;
    private final StopReports reports;
    private final TableReader tables;
    private final TransactionTemplate transactions;

    UploadController(
            Depots depots,
            History history,
            Days days,
            StopEdits edits,
            Actuals actuals,
            StopReports reports,
            TableReader tables,
            TransactionTemplate transactions) {
        this.depots = depots;
        this.history = history;
        this.days = days;
        this.edits = edits;
        this.actuals = actuals;
        this.reports = reports;
        this.tables = tables;
        this.transactions = transactions;
    }

    @PostMapping("/history")
    @Operation(
            summary = "Post past days",
            description =
                    "Replaces the days that it names, and supersedes their committed plans. Stops with a driver build familiarity.")
    @TableBody(
            row = RowSchemas.HistoryFields.class,
            json = Examples.HISTORY_JSON,
            csv = Examples.HISTORY_CSV,
            keepsColumns = true)
    Receipt postHistory(@PathVariable String depot, HttpServletRequest request) {
        return take(depot, request, (found, upload) -> {
            if (upload.adds()) {
                throw Problem.invalid(
                        "add",
                        "A history replaces the days that it names. Leave the option out, or add to one day's stops.");
            }
            var table = new StopTable(upload, found, null);
            return table.receipt(history.take(found, table));
        });
    }

    @PutMapping("/days/{date}/stops")
    @Operation(
            summary = "Set a day's stops",
            description =
                    "On a recorded day, stops that stay keep their driver, new ones have none, and those left out go.")
    @TableBody(
            row = RowSchemas.StopFields.class,
            json = Examples.STOPS_JSON,
            csv = Examples.STOPS_CSV,
            keepsColumns = true,
            checksDates = true,
            adds = true)
    ResponseEntity<Receipt> putStops(
            @PathVariable String depot,
            @PathVariable LocalDate date,
            @Parameter(
                            description =
                                    "The ETag of the stops as you read them; if they have changed since, the answer is 412")
                    @RequestHeader(name = HttpHeaders.IF_MATCH, required = false)
                    @Nullable
                    String ifMatch,
            HttpServletRequest request) {
        Calendar.require("date", date);
        return take(depot, request, (found, upload) -> {
            StopTable table = upload.adds()
                    ? StopTable.ofAddition(upload, found, date, edits.highestNumber(found.id(), date))
                    : new StopTable(upload, found, date);
            Stored stored = upload.adds()
                    ? edits.patch(found, date, table, List.of(), ifMatch)
                    : days.take(found, date, table, ifMatch);
            return ResponseEntity.ok()
                    .eTag(upload.dryRun() ? null : stored.etag())
                    .body(table.receipt(stored));
        });
    }

    @PutMapping("/days/{date}/actuals")
    @Operation(
            summary = "Report stops as delivered or failed, or say who really served them",
            description =
                    "Corrects the record and familiarity for the listed stops, on any day. No plan committed later overrides it, and none becomes stale.")
    @TableBody(row = RowSchemas.ActualFields.class, json = Examples.ACTUALS_JSON, csv = Examples.ACTUALS_CSV)
    Receipt putActuals(@PathVariable String depot, @PathVariable LocalDate date, HttpServletRequest request) {
        try (Upload upload = tables.receive(request)) {
            return reports.inTurn(depot, () -> {
                Depot found = depots.get(depot);
                return transact(upload, () -> actuals.take(found, date, upload).withSkipped(upload.skipped()));
            });
        }
    }

    private <T> T take(String depotId, HttpServletRequest request, BiFunction<Depot, Upload, T> work) {
        Depot depot = depots.get(depotId);
        try (Upload upload = tables.receive(request)) {
            return transact(upload, () -> work.apply(depot, upload));
        }
    }

    private <T> T transact(Upload upload, Supplier<T> work) {
        return Objects.requireNonNull(transactions.execute(transaction -> {
            if (upload.dryRun()) {
                transaction.setRollbackOnly();
            }
            return work.get();
        }));
    }
}
