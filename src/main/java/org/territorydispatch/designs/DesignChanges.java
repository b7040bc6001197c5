package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Figures;

/** What differs between two designs. Stops are daily means. */
public record DesignChanges(
        @Schema(description = "The design compared with") String from,

        @Schema(description = "The share of all stops whose owner differs, no owner counting as one")
        double movedShare,

        List<MovedCell> movedCells,

        @Schema(description = "Those who gain or lose a cell")
        List<DriverChange> drivers) {

    /** A cell whose owner differs. */
    @Schema(description = "A null owner means that the cell is in no core area")
    public record MovedCell(
            String cell, @Nullable String from, @Nullable String to, double meanStops) {}

    /** One driver's gains and losses. */
    public record DriverChange(
            String driver, List<String> gainedCells, List<String> lostCells, double gainedStops, double lostStops) {}

    /** The changes on the cells of {@code after}. */
    static DesignChanges between(StoredDesign before, DesignDocument after) {
        Map<String, String> was = before.document().laidOver(after.cells()).owners();
        Map<String, String> is = after.layout().owners();
        List<MovedCell> moved = after.cells().stream()
                .filter(cell -> !Objects.equals(was.get(cell.id()), is.get(cell.id())))
                .map(cell -> new MovedCell(cell.id(), was.get(cell.id()), is.get(cell.id()), cell.meanStops()))
                .toList();
        List<DriverChange> drivers = moved.stream()
                .flatMap(cell -> Stream.concat(Stream.ofNullable(cell.from()), Stream.ofNullable(cell.to())))
                .distinct()
                .sorted()
                .map(driver -> change(driver, moved))
                .toList();
        double all = after.cells().stream().mapToDouble(PlacedCell::meanStops).sum();
        return new DesignChanges(before.id(), all > 0 ? Figures.fine(stops(moved) / all) : 0, moved, drivers);
    }

    private static DriverChange change(String driver, List<MovedCell> moved) {
        List<MovedCell> gained =
                moved.stream().filter(cell -> driver.equals(cell.to())).toList();
        List<MovedCell> lost =
                moved.stream().filter(cell -> driver.equals(cell.from())).toList();
        return new DriverChange(
                driver,
                gained.stream().map(MovedCell::cell).toList(),
                lost.stream().map(MovedCell::cell).toList(),
                stops(gained),
                stops(lost));
    }

    private static double stops(List<MovedCell> cells) {
        return Figures.amount(cells.stream().mapToDouble(MovedCell::meanStops).sum());
    }
}
