package org.territorydispatch.designs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.cells.RecentHistory;
import org.territorydispatch.engine.cores.Design;
import org.territorydispatch.engine.cores.DesignOptions;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.JobContext;

/** A depot's designs, for other parts of the service. */
@Service
public class Designs {
    private final DesignStore store;
    private final FactReader reader;
    private final DesignJob job;

    Designs(DesignStore store, FactReader reader, DesignJob job) {
        this.store = store;
        this.reader = reader;
        this.job = job;
    }

    /** The design in use, laid over today's cells. */
    @Transactional(readOnly = true)
    public Optional<ActiveDesign> active(String depotId) {
        return store.find(depotId, DesignStore.ACTIVE).map(design -> {
            CellLayout layout = layout(depotId, design);
            return new ActiveDesign(
                    design.id(), Map.copyOf(layout.owners()), design.document().outlook(layout));
        });
    }

    /** On as many threads as the machine has processors. */
    public DesignView design(String depotId, Progress progress) {
        return design(depotId, Runtime.getRuntime().availableProcessors(), progress);
    }

    /** Designs with the default settings, not as a job, and activates the result. Hold no transaction. */
    public DesignView design(String depotId, int threads, Progress progress) {
        var payload = new DesignJob.Payload(depotId, DesignRequest.DEFAULTS);
        UUID id = UUID.randomUUID();
        job.check(payload);
        job.run(payload, new JobContext(id, progress, threads)).store();
        return view(depotId, store.get(depotId, id.toString()));
    }

    /** On the caller's thread alone. */
    public Design draft(
            RecentHistory history, List<Driver> drivers, PerformanceMatrix levels, long seed, Progress progress) {
        return draft(history, drivers, levels, seed, 1, progress);
    }

    /** A design with the default settings, which is not stored. Hold no transaction. */
    public Design draft(
            RecentHistory history,
            List<Driver> drivers,
            PerformanceMatrix levels,
            long seed,
            int threads,
            Progress progress) {
        return reader.of(history, drivers, levels, progress.between(0, 0.05))
                .design(DesignOptions.defaults(seed), threads, progress.between(0.05, 1));
    }

    /** Each core cell's driver in a {@link #draft}. */
    public Map<String, String> draftOwners(
            RecentHistory history, List<Driver> drivers, PerformanceMatrix levels, long seed, Progress progress) {
        return draft(history, drivers, levels, seed, progress).owners();
    }

    DesignView view(String depotId, StoredDesign design) {
        return DesignView.of(design, layout(depotId, design).outdated());
    }

    private CellLayout layout(String depotId, StoredDesign design) {
        return design.document().laidOver(reader.cells(depotId));
    }
}
