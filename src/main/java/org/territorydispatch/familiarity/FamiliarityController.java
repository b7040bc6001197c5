package org.territorydispatch.familiarity;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.RosterEntry;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.learning.Level;

@RestController
@Tag(name = "Familiarity")
class FamiliarityController {
    /** The levels under 1, by cell and then driver. Everyone else is a stranger there, at 1. */
    record FamiliarityLevels(List<DriverLevel> levels) {}

    record DriverLevel(
            @Schema(example = "d1") String driver,
            @Schema(example = "A1") String cell,

            @Schema(description = "The driver's time there as a share of a stranger's", example = "0.95")
            double level) {}

    private final Depots depots;
    private final Rosters rosters;
    private final Familiarity familiarity;

    FamiliarityController(Depots depots, Rosters rosters, Familiarity familiarity) {
        this.depots = depots;
        this.rosters = rosters;
        this.familiarity = familiarity;
    }

    @GetMapping("/api/v1/depots/{depot}/familiarity")
    @Operation(
            summary = "Read who knows which cell",
            description = "Lists the levels under 1. Whoever is not listed for a cell is a stranger there.")
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    FamiliarityLevels getFamiliarity(
            @PathVariable String depot,
            @Parameter(
                            description = "Count only the recorded days before this date; default: all",
                            example = "2025-03-03")
                    @RequestParam(required = false)
                    @Nullable
                    LocalDate before,
            @Parameter(description = "Only this driver's levels") @RequestParam(required = false) @Nullable
                    String driver,
            @Parameter(description = "Only this cell's levels") @RequestParam(required = false) @Nullable String cell,
            @Parameter(
                            description =
                                    "Only the cells that exactly one driver on the roster knows, each with that driver")
                    @RequestParam(defaultValue = "false")
                    boolean soleDriver) {
        Depot found = depots.get(depot);
        List<Level> levels = (before == null ? familiarity.current(depot) : familiarity.before(found, before)).levels();
        return new FamiliarityLevels((soleDriver ? knownByOne(depot, levels) : levels)
                .stream()
                        .filter(entry -> driver == null || driver.equals(entry.driver()))
                        .filter(entry -> cell == null || cell.equals(entry.cell()))
                        .map(entry -> new DriverLevel(entry.driver(), entry.cell(), entry.level()))
                        .toList());
    }

    /** What a leaver knows covers for nobody, so only the roster counts. */
    private List<Level> knownByOne(String depotId, List<Level> levels) {
        Set<String> roster = rosters.list(depotId).stream().map(RosterEntry::id).collect(Collectors.toSet());
        List<Level> present =
                levels.stream().filter(entry -> roster.contains(entry.driver())).toList();
        Map<String, Long> drivers = present.stream().collect(Collectors.groupingBy(Level::cell, Collectors.counting()));
        return present.stream()
                .filter(entry -> drivers.getOrDefault(entry.cell(), 0L) == 1)
                .toList();
    }
}
