package org.territorydispatch.demo;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Access;

@RestController
@Tag(name = "Demonstration")
class DemoController {
    private static final long BYTES_NEEDED = 32L << 20;

    private final Jobs jobs;
    private final Demo demo;

    DemoController(Jobs jobs, Demo demo) {
        this.jobs = jobs;
        this.demo = demo;
    }

    @PostMapping("/api/v1/demo")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Load the demonstration depot",
            description =
                    "A job that generates the depot demo, designs its core areas, plans and commits five days, and leaves the next day's stops to be planned. Its result is the depot. Loading it again changes nothing.")
    ResponseEntity<Job> loadDemo(@RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        Access.current().require(Demo.DEPOT);
        demo.requireFree();
        return jobs.submit(DemoJob.KIND, Demo.DEPOT, new DemoJob.Order(), key, BYTES_NEEDED);
    }
}
