package org.territorydispatch.links;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

@RestController
@RequestMapping("/api/v1/depots/{depot}/days/{date}/links")
@Tag(name = "Driver links", description = "A driver's route of one day on their phone, without a key")
class LinkController {
    private final Links links;
    private final PublicAddress address;

    LinkController(Links links, PublicAddress address) {
        this.links = links;
        this.address = address;
    }

    record LinkRequest(
            @Schema(description = "The driver's id", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String driver) {}

    record NewLink(
            @Schema(description = "For revoking it. It is no secret")
            UUID id,

            String driver,

            @Schema(description = "Whoever has it can read and mark the route. It is shown only this once")
            String url,

            @Schema(description = "The url as a QR code: an SVG image in a data: URI")
            String qr,

            @Schema(description = "The depot's midnight, or four hours after its last shift if that is later")
            Instant expiresAt,

            List<Warning> warnings) {
        @Override
        public String toString() {
            return "NewLink[" + id + "]";
        }
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Make a link for a driver's phone",
            description =
                    "It shows the driver's route in whichever plan is committed when it is opened. Earlier links keep working.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content = @Content(examples = @ExampleObject("{\"driver\": \"d1\"}"))))
    NewLink makeLink(@PathVariable String depot, @PathVariable LocalDate date, @RequestBody LinkRequest request) {
        if (request.driver() == null) {
            throw Problem.invalid("driver", "This is missing. Give the id of the driver whom the link is for.");
        }
        Links.Made made = links.make(depot, date, request.driver());
        Link link = made.link();
        String url = address.linkWith(made.token());
        return new NewLink(link.id(), link.driver(), url, QrCodes.dataUri(url), link.expiresAt(), warnings(link, url));
    }

    private static List<Warning> warnings(Link link, String url) {
        List<Warning> warnings = new ArrayList<>();
        if (link.hasRunOut()) {
            warnings.add(new Warning(
                    "run-out",
                    "%s is over, so this link has run out already. Make one for today or a later day."
                            .formatted(link.date())));
        }
        if (PublicAddress.isLoopback(url)) {
            warnings.add(
                    new Warning(
                            "loopback-url",
                            "This link works only on the service's own machine. Set DISPATCH_PUBLIC_URL to an address that phones can reach."));
        }
        return warnings;
    }

    @GetMapping
    @Operation(
            summary = "List a day's links, oldest first",
            description = "Their tokens are not stored, so the list has no url.")
    List<Link> listLinks(@PathVariable String depot, @PathVariable LocalDate date) {
        return links.list(depot, date);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke all of a driver's links for a day")
    void revokeLinksOfDriver(
            @PathVariable String depot,
            @PathVariable LocalDate date,
            @Parameter(description = "The driver's id", example = "d1") @RequestParam String driver) {
        links.revokeAllOf(depot, date, driver);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke one link")
    void revokeLink(@PathVariable String depot, @PathVariable LocalDate date, @PathVariable UUID id) {
        links.revoke(depot, date, id);
    }
}
