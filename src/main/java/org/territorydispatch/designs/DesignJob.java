package org.territorydispatch.designs;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.territorydispatch.cells.CellGeneration;
import org.territorydispatch.cells.Histories;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.cores.CoreDesigner;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/** The job that makes a design. */
@Component
class DesignJob implements JobHandler<DesignJob.Payload> {
    private static final JobKind<Payload> KIND = new JobKind<>("design", Lane.DESIGNS, Payload.class);

    record Payload(String depot, DesignRequest request) {}

    private final Depots depots;
    private final DeliveryRecord record;
    private final Histories histories;
    private final CellGeneration generation;
    private final FactReader reader;
    private final DesignStore store;

    DesignJob(
            Depots depots,
            DeliveryRecord record,
            Histories histories,
            CellGeneration generation,
            FactReader reader,
            DesignStore store) {
        this.depots = depots;
        this.record = record;
        this.histories = histories;
        this.generation = generation;
        this.reader = reader;
        this.store = store;
    }

    @Override
    public JobKind<Payload> kind() {
        return KIND;
    }

    /**
     * Refuses at once what the job would fail on.
     *
     * @return about the most memory that the job holds
     */
    long check(Payload payload) {
        Depot depot = depots.get(payload.depot());
        var errors = new InputErrors();
        payload.request().checkRanges(errors);
        errors.throwIfAny();
        List<LocalDate> dates = record.dates(depot.id(), null, null);
        List<PlacedCell> cells = reader.cells(depot.id());
        if (dates.isEmpty() && cells.isEmpty()) {
            throw Problem.conflict(("Depot %s has nothing to design from. Post its past deliveries to"
                            + " /api/v1/depots/%s/history, or cells with meanStops.")
                    .formatted(depot.id(), depot.id()));
        }
        Set<String> roster = reader
                .staying(
                        depot,
                        FactReader.firstDay(depot, dates, payload.request().from()))
                .stream()
                .map(Driver::id)
                .collect(Collectors.toSet());
        brief(payload, cells, roster);
        int stops = dates.isEmpty()
                ? 0
                : record.day(depot, dates.get(dates.size() - 1)).stops().size();
        return histories.bytesNeeded(depot.id())
                + CoreDesigner.bytesNeeded(cells.isEmpty() ? stops : cells.size(), roster.size(), stops);
    }

    @Override
    public Outcome run(Payload payload, JobContext context) {
        Progress progress = context.progress();
        DesignRequest request = payload.request();
        generation.generateIfNone(
                payload.depot(), Objects.requireNonNullElse(request.seed(), 1L), progress.between(0, 0.15));
        DesignFacts facts = reader.read(payload.depot(), request.from(), progress.between(0.15, 0.2));
        DesignBrief brief = brief(payload, facts.cells(), facts.roster());
        Design design = facts.design(brief.options(), context.threads(), progress.between(0.2, 1));
        var fresh = DesignDocument.of(
                design,
                brief.options(),
                facts.cells(),
                DesignWarnings.of(design, brief.options(), facts, reader.timeWarnings(payload.depot())));
        DesignDocument document = brief.base() == null ? fresh : fresh.after(brief.base());
        DesignOrigin origin = brief.base() == null ? DesignOrigin.FRESH : DesignOrigin.REDESIGN;
        return () -> DesignStore.path(payload.depot()) + "/"
                + store.add(payload.depot(), context.id(), origin, document, request.activates())
                        .id();
    }

    private DesignBrief brief(Payload payload, List<PlacedCell> cells, Set<String> roster) {
        String basedOn = payload.request().basedOn();
        StoredDesign base = basedOn == null
                ? null
                : store.find(payload.depot(), basedOn).orElseThrow(() -> {
                    String message = DesignStore.missing(payload.depot(), basedOn);
                    return basedOn.equals(DesignStore.ACTIVE)
                            ? Problem.conflict(message)
                            : Problem.invalid("basedOn", message);
                });
        return DesignBrief.of(payload.request(), base, cells, roster);
    }
}
