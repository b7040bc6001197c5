package org.territorydispatch.links;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopReport;
import org.territorydispatch.demand.StopReports;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.plans.DayProgress;
import org.territorydispatch.platform.Problem;

/** The two calls of the driver's page. The depot, the day and the driver come from the link, never from the request. */
@RestController
@SecurityRequirement(name = "linkToken")
@Tag(
        name = "Driver's phone",
        description = "What the page behind a link calls. Make a link for today, and enter its token under Authorize")
class PhoneController {
    static final String PATH = "/driver/";
    static final String LINK = "driverLink";

    private final DayProgress progress;
    private final StopReports reports;
    private final Rosters rosters;

    PhoneController(DayProgress progress, StopReports reports, Rosters rosters) {
        this.progress = progress;
        this.reports = reports;
        this.rosters = rosters;
    }

    record PhoneReport(
            @Schema(description = "The stop's id", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String id,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            DeliveryStatus status,

            @Schema(description = "Why it failed") @Nullable String reason,

            @Schema(description = "The time of the tap. If it is left out or lies ahead, the present counts") @Nullable
            Instant servedAt) {}

    @GetMapping(PATH + "route")
    @Operation(summary = "Read the link's present route")
    PhoneRoute getPhoneRoute(@RequestAttribute(LINK) Link link) {
        var route = progress.route(link.depot(), link.date(), link.driver());
        String name = route.isPresent()
                ? route.get().driverName()
                : rosters.names(link.depot()).get(link.driver());
        return new PhoneRoute(
                link.date(),
                Objects.requireNonNullElse(name, link.driver()),
                Instant.now(),
                link.expiresAt(),
                route.map(found -> found.stops().stream()
                                .map(PhoneRoute.PhoneStop::of)
                                .toList())
                        .orElse(List.of()));
    }

    @PostMapping(PATH + "reports")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Mark a stop of the link's route as delivered or failed",
            description = "It may be sent twice. Of two reports on one stop, the one with the later time counts.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content =
                                    @Content(
                                            examples =
                                                    @ExampleObject(
                                                            "{\"id\": \"s1\", \"status\": \"failed\", \"reason\": \"Nobody home\"}"))))
    void reportFromPhone(@RequestAttribute(LINK) Link link, @RequestBody PhoneReport report) {
        if (report.id() == null) {
            throw Problem.invalid("id", "This is missing. Give the id of a stop on the route.");
        }
        if (report.status() == null) {
            throw Problem.invalid("status", "This is missing. Give delivered or failed.");
        }
        Instant servedAt = timeOfTap(report.servedAt(), link);
        reports.report(
                link.depot(),
                link.date(),
                new StopReport(report.id(), link.driver(), report.status(), report.reason(), servedAt));
    }

    /** A time in the future would outrank every later correction. */
    private static Instant timeOfTap(@Nullable Instant given, Link link) {
        if (given != null && given.isBefore(link.createdAt().minus(Duration.ofDays(1)))) {
            throw Problem.invalid(
                    "servedAt",
                    "%s is over a day before this link was made. Check the phone's clock.".formatted(given));
        }
        Instant now = Instant.now();
        return given == null || given.isAfter(now) ? now : given;
    }
}
