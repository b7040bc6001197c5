package org.territorydispatch.events;

import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopReport;
import org.territorydispatch.demand.StopsReported;
import org.territorydispatch.designs.DesignActivated;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.JobEnded;
import org.territorydispatch.plans.PlanCommitted;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stores the changes that other packages announce, as the last step of their transaction. It takes no lock, so writers
 * never wait for each other here. The {@link Feed} numbers the events once they are committed.
 */
@Component
class EventWriter {
    private static final int[] COLUMN_TYPES = {Types.VARCHAR, Types.VARCHAR, Types.VARCHAR};

    private final JdbcTemplate jdbc;

    EventWriter(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @EventListener
    void on(JobEnded ended) {
        Job job = ended.job();
        add(
                "job.ended",
                EventData.ofJob(
                        job.depot(),
                        job.id().toString(),
                        job.kind(),
                        job.status().label(),
                        job.result()));
    }

    @EventListener
    void on(PlanCommitted plan) {
        add("plan.committed", EventData.ofPlan(plan.depotId(), plan.date(), plan.planId(), plan.supersededPlanId()));
    }

    @EventListener
    void on(DesignActivated design) {
        add("design.activated", EventData.ofDesign(design.depotId(), design.designId()));
    }

    @EventListener
    void on(StopsReported reported) {
        for (StopReport stop : reported.stops()) {
            add(
                    stop.status() == DeliveryStatus.FAILED ? "stop.failed" : "stop.delivered",
                    EventData.ofStop(reported.depotId(), reported.date(), stop.id(), stop.driver(), stop.servedAt()));
        }
    }

    /** Fails outside a transaction. */
    void add(String type, EventData data) {
        Unwritten events = TransactionSynchronizationManager.getSynchronizations().stream()
                .filter(Unwritten.class::isInstance)
                .map(Unwritten.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    var first = new Unwritten();
                    TransactionSynchronizationManager.registerSynchronization(first);
                    return first;
                });
        events.rows.add(new Object[] {data.depot(), type, JsonMapper.shared().writeValueAsString(data)});
    }

    /** One transaction's events. An upload of actuals has thousands, so they go in as a batch. */
    private final class Unwritten implements TransactionSynchronization {
        private final List<Object[]> rows = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            jdbc.batchUpdate("insert into event (depot_id, type, data) values (?, ?, ?)", rows, COLUMN_TYPES);
        }
    }
}
