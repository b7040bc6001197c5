package org.territorydispatch.jobs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;

@RestController
@RequestMapping("/api/v1/jobs")
@Tag(name = "Jobs", description = "Long work: follow it, wait for it, cut it short")
class JobController {
    private final Jobs jobs;
    private final JobStore store;

    JobController(Jobs jobs, JobStore store) {
        this.jobs = jobs;
        this.store = store;
    }

    @GetMapping
    @Operation(summary = "List jobs, newest first")
    Paged<Job> listJobs(
            @Parameter(example = "north") @RequestParam(required = false) @Nullable String depot,
            @RequestParam(required = false) @Nullable String kind,
            @Parameter(description = "queued, running, succeeded, failed or cancelled")
                    @RequestParam(required = false)
                    @Nullable
                    String status,
            @ParameterObject Paging paging) {
        Access access = Access.current();
        access.require(depot);
        Set<String> depots = depot == null ? access.depots() : Set.of(depot);
        return store.list(new JobStore.Filter(depots, kind, status == null ? null : status(status)), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a job, or wait for its end")
    DeferredResult<Job> getJob(
            @PathVariable String id,
            @Parameter(description = "Seconds to wait for the job's end; more than 600 counts as 600", example = "30")
                    @RequestParam(defaultValue = "0")
                    double wait) {
        Duration patience = WaitParameter.patience(wait);
        var answer = new DeferredResult<Job>(WaitParameter.NO_TIMEOUT);
        jobs.whenEnded(id(id), patience)
                .handle((job, failure) -> failure == null ? answer.setResult(job) : answer.setErrorResult(failure));
        return answer;
    }

    @PostMapping("/{id}/finish")
    @Operation(summary = "Stop a job's search and keep its best result so far")
    Job finishJob(@PathVariable String id) {
        return jobs.finish(id(id));
    }

    @DeleteMapping("/{id}")
    @Operation(
            summary = "Cancel a job",
            description = "It stores nothing. A job that has succeeded or failed answers 409.")
    Job cancelJob(@PathVariable String id) {
        return jobs.cancel(id(id));
    }

    private static UUID id(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw Jobs.unknown(text);
        }
    }

    private static JobStatus status(String text) {
        return Arrays.stream(JobStatus.values())
                .filter(status -> status.label().equals(text))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "status",
                        "%s is not queued, running, succeeded, failed or cancelled.".formatted(Problem.quote(text))));
    }
}
