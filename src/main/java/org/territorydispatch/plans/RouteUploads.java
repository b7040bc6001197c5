package org.territorydispatch.plans;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Service;
import org.territorydispatch.plans.RouteTable.RoutesRead;
import org.territorydispatch.platform.web.StrictJson;
import org.territorydispatch.tables.TableReader;
import org.territorydispatch.tables.Upload;

/** Takes a dispatcher's own routes, as JSON or as a table. */
@Service
class RouteUploads {
    private final TableReader tables;
    private final StrictJson json;
    private final DayReader reader;
    private final Evaluations evaluations;
    private final PlanStore store;

    RouteUploads(TableReader tables, StrictJson json, DayReader reader, Evaluations evaluations, PlanStore store) {
        this.tables = tables;
        this.json = json;
        this.reader = reader;
        this.evaluations = evaluations;
        this.store = store;
    }

    /** The stored draft, or in a dry run the routes as they were read. */
    Object evaluate(String depotId, LocalDate date, HttpServletRequest request) {
        try (Upload upload = tables.receive(request)) {
            RoutesRead read = upload.isJson() ? fromJson(upload) : RouteTable.read(upload, reader.facts(depotId, date));
            Draft draft = evaluations.evaluate(depotId, date, read.routes());
            return upload.dryRun() ? read : store.save(draft.withWarnings(read.warnings()));
        }
    }

    private RoutesRead fromJson(Upload upload) {
        try (InputStream body = upload.utf8()) {
            return new RoutesRead(json.read(body, EvaluateRequest.class).itineraries(), List.of(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
