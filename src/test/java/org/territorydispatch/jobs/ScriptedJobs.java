package org.territorydispatch.jobs;

import io.swagger.v3.oas.annotations.Hidden;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.platform.Problem;

/** A kind of job in each lane that does as its payload says. Tests find these beans by the component scan. */
@Configuration(proxyBeanMethods = false)
class ScriptedJobs {
    static final JobKind<Script> URGENT = new JobKind<>("scripted-urgent", Lane.PLANS, Script.class);
    static final JobKind<Script> SLOW = new JobKind<>("scripted-slow", Lane.STUDIES, Script.class);

    /** The jobs that were started, in order. */
    static final List<UUID> STARTED = new CopyOnWriteArrayList<>();

    enum Script {
        SUCCEED,
        REFUSE,
        RUN_UNTIL_TOLD
    }

    @Bean
    JobHandler<Script> urgentScript() {
        return new Handler(URGENT);
    }

    @Bean
    JobHandler<Script> slowScript() {
        return new Handler(SLOW);
    }

    /** A call whose answer names a job beside other things. */
    @Hidden
    @RestController
    record ReceiptController(Jobs jobs) {
        @PostMapping("/api/v1/depots/{depot}/scripted")
        ScriptedReceipt start(@PathVariable String depot) {
            return new ScriptedReceipt("stored", jobs.submitOnce(URGENT, depot, Script.REFUSE, 0));
        }
    }

    record ScriptedReceipt(String note, Job job) implements CarriesJob<ScriptedReceipt> {
        @Override
        public ScriptedReceipt withJob(Job later) {
            return new ScriptedReceipt(note, later);
        }
    }

    @Hidden
    private record Handler(JobKind<Script> kind) implements JobHandler<Script> {
        @Override
        public Outcome run(Script script, JobContext context) {
            STARTED.add(context.id());
            if (script == Script.REFUSE) {
                throw Problem.invalid("script", "It says to refuse.");
            }
            while (script == Script.RUN_UNTIL_TOLD && !context.progress().finishRequested()) {
                context.progress().report(0.5);
                LockSupport.parkNanos(5_000_000);
            }
            return () -> "/api/v1/jobs?threads=" + context.threads();
        }
    }
}
