package org.territorydispatch.events;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Problem;

@RestController
@Tag(name = "Events", description = "What has happened, in order, for a dispatch system to follow")
class EventController {
    private static final int MOST_EVENTS = 1000;

    private final Feed feed;
    private final Depots depots;

    EventController(Feed feed, Depots depots) {
        this.feed = feed;
        this.depots = depots;
    }

    record EventPage(
            List<Event> items,

            @Schema(description = "Send this as `after` in the next call")
            long next) {}

    @GetMapping("/api/v1/events")
    @Operation(
            summary = "Follow the events, oldest first",
            description = "A reader who always goes on from `next`, or from the last id that they saw, misses nothing."
                    + " If events that they have not read were cleared for their age, the answer is a 410.")
    EventPage listEvents(
            @Parameter(
                            description = "The last id that you have read. 0 starts at the oldest event that is kept",
                            example = "0")
                    @RequestParam(defaultValue = "0")
                    long after,
            @Parameter(description = "Only this depot's events", example = "north")
                    @RequestParam(required = false)
                    @Nullable
                    String depot,
            @Parameter(description = "At most this many events, from 1 to 1000")
                    @RequestParam(defaultValue = "" + MOST_EVENTS)
                    int limit) {
        if (limit < 1 || limit > MOST_EVENTS) {
            throw Problem.invalid("limit", "%d is out of range. Give 1 to %d.".formatted(limit, MOST_EVENTS));
        }
        Set<String> wanted = visibleDepots(depot);
        long last = feed.catchUp();
        if (after < 0 || after > last) {
            throw Problem.invalid(
                    "after",
                    "%d is not in the feed, which ends at %d. Give an id that you have read, or 0 to start again, as after a restored backup."
                            .formatted(after, last));
        }
        List<Event> items = feed.between(after, last, wanted, limit);
        // Asked after the read, so that a sweep between the two cannot go unnoticed.
        if (after > 0 && feed.hasClearedAfter(after, wanted)) {
            throw Problem.at(
                    HttpStatus.GONE,
                    "after",
                    "Events after %d have been cleared (DISPATCH_RETENTION_EVENTS). Read the plans and stops that you need afresh, and go on with after=0."
                            .formatted(after));
        }
        return new EventPage(
                items, items.size() < limit ? last : items.get(limit - 1).id());
    }

    /** Empty stands for all. */
    private Set<String> visibleDepots(@Nullable String asked) {
        if (asked == null || asked.isEmpty()) {
            return Access.current().depots();
        }
        Access.current().require(asked);
        return Set.of(depots.get(asked).id());
    }
}
