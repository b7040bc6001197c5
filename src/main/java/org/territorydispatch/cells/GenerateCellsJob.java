package org.territorydispatch.cells;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.territorydispatch.demand.DeliveryRecord;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.engine.cells.CellGenerator;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.roads.Roads;

/** The job that replaces a depot's cells with generated ones. */
@Component
class GenerateCellsJob implements JobHandler<GenerateCellsJob.Order> {
    private static final JobKind<Order> KIND = new JobKind<>("cells", Lane.DESIGNS, Order.class);
    /** Ten sites, each with its list of near neighbours held three ways. */
    private static final long BYTES_PER_CELL = 16_000;

    private final CellGeneration generation;
    private final Histories histories;
    private final DeliveryRecord record;
    private final DepotCells cells;
    private final Depots depots;
    private final Roads roads;
    private final Jobs jobs;
    private final Limits limits;

    record Order(String depot, @Nullable Integer count, long seed) {}

    GenerateCellsJob(
            CellGeneration generation,
            Histories histories,
            DeliveryRecord record,
            DepotCells cells,
            Depots depots,
            Roads roads,
            Jobs jobs,
            Limits limits) {
        this.generation = generation;
        this.histories = histories;
        this.record = record;
        this.cells = cells;
        this.depots = depots;
        this.roads = roads;
        this.jobs = jobs;
        this.limits = limits;
    }

    ResponseEntity<Job> submit(String depot, GenerateCellsRequest request, @Nullable String idempotencyKey) {
        long bytes = histories.bytesNeeded(depot);
        Integer count = request.count();
        if (count != null) {
            if (count < 1) {
                throw Problem.invalid("count", "%d is too few. Give 1 or more, or leave it out.".formatted(count));
            }
            limits.check(Limit.CELLS, "count", count);
            bytes += count * BYTES_PER_CELL
                    + roads.bytesNeeded(depots.get(depot).travel(), CellGenerator.placesOnRoads(count));
        }
        if (record.dates(depot, null, null).isEmpty()) {
            throw CellGeneration.noHistory(depot);
        }
        var order = new Order(depot, count, Objects.requireNonNullElse(request.seed(), 1L));
        return jobs.submit(KIND, depot, order, idempotencyKey, bytes);
    }

    @Override
    public JobKind<Order> kind() {
        return KIND;
    }

    @Override
    public Outcome run(Order order, JobContext context) {
        List<DepotCell> generated = generation.compute(
                histories.upTo(order.depot(), null), order.count(), order.seed(), context.progress());
        return () -> {
            cells.replace(order.depot(), generated, DepotCell.Origin.GENERATED);
            return "/api/v1/depots/%s/cells".formatted(order.depot());
        };
    }
}
