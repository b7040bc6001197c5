package org.territorydispatch.demo;

import org.springframework.stereotype.Component;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Lane;

/** Unlike other jobs it stores as it goes, since each day builds on the last. A rerun picks up where it stopped. */
@Component
class DemoJob implements JobHandler<DemoJob.Order> {
    static final JobKind<Order> KIND = new JobKind<>("demo", Lane.DESIGNS, Order.class);

    private final Demo demo;

    record Order() {}

    DemoJob(Demo demo) {
        this.demo = demo;
    }

    @Override
    public JobKind<Order> kind() {
        return KIND;
    }

    @Override
    public Outcome run(Order order, JobContext context) {
        demo.build(context.progress(), context.threads());
        return () -> "/api/v1/depots/" + Demo.DEPOT;
    }
}
