package org.territorydispatch.fitting;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Page;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Uuids;

@RestController
@RequestMapping("/api/v1/depots/{depot}/curve-fits")
@Tag(name = "Familiarity")
class CurveFitController {
    private static final String ID = "A fit's id: the last part of its job's result";

    private final Depots depots;
    private final Jobs jobs;
    private final CurveFitJob job;
    private final CurveFitRepository fits;

    CurveFitController(Depots depots, Jobs jobs, CurveFitJob job, CurveFitRepository fits) {
        this.depots = depots;
        this.jobs = jobs;
        this.job = job;
        this.fits = fits;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(
            summary = "Fit the learning curve to the depot's served times",
            description =
                    "A job. Its result says whether the times show learning, and how much. It changes no setting.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"from\": \"2025-02-24\", \"servedAtMarks\": \"start\"}")))
    ResponseEntity<Job> fitCurve(
            @PathVariable String depot,
            @RequestBody(required = false) @Nullable CurveFitRequest request,
            @RequestHeader(name = Jobs.IDEMPOTENCY_KEY, required = false) @Nullable String key) {
        var order = new CurveFitJob.Order(depot, Objects.requireNonNullElse(request, CurveFitRequest.DEFAULT));
        return jobs.submit(CurveFitJob.KIND, depot, order, key, job.bytesNeeded(order));
    }

    @GetMapping
    @Operation(summary = "List a depot's curve fits", description = "The newest first.")
    Paged<CurveFitView> listCurveFits(@PathVariable String depot, @ParameterObject Paging paging) {
        Page<CurveFitEntity> page =
                fits.findByDepotIdOrderByCreatedAtDesc(depots.get(depot).id(), paging.pageable());
        return paging.of(page.map(CurveFitEntity::view).toList(), page.getTotalElements());
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a curve fit")
    CurveFitView getCurveFit(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        return find(depot, id).view();
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a curve fit")
    void deleteCurveFit(@PathVariable String depot, @Parameter(description = ID) @PathVariable String id) {
        fits.delete(find(depot, id));
    }

    private CurveFitEntity find(String depot, String id) {
        String depotId = depots.get(depot).id();
        return Uuids.parse(id)
                .flatMap(key -> fits.findByDepotIdAndId(depotId, key))
                .orElseThrow(
                        () -> Problem.notFound("There is no curve fit %s. GET /api/v1/depots/%s/curve-fits lists them."
                                .formatted(Problem.quote(id), depotId)));
    }
}
