package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;

/** What to design. With {@code basedOn}, a setting that is left out is that design's. */
record DesignRequest(
        @Schema(description = "Default: the fewest drivers used on an ordinary day, or as many as basedOn has")
        @Nullable
        Integer coreAreas,

        @Schema(description = "The share of the cells, nearest the depot, kept out of core areas", defaultValue = "0.1")
        @Nullable
        Double flexZoneShare,

        @Schema(description = "A core fits a day this many standard deviations above its mean", defaultValue = "2")
        @Nullable
        Double tau,

        @Schema(defaultValue = "1") @Nullable Long seed,
        @Schema(defaultValue = "true") @Nullable Boolean activate,

        @Schema(description = "The id of a design to start from, or \"active\"") @Nullable
        String basedOn,

        @Schema(
                description = "With basedOn: the minutes that a daily stop must save to change owner",
                defaultValue = "1")
        @Nullable
        Double minutesPerMovedStop,

        @Schema(description = "Cells that must be in a driver's core area") @Nullable
        List<CellOwner> fixedCells,

        @Schema(description = "Cells that no core area may hold") @Nullable
        List<String> excludedCells,

        @Schema(
                description =
                        "The date from which drivers' first days, last days and absences are read. Default: the day after the last recorded one")
        @Nullable
        LocalDate from) {

    static final DesignRequest DEFAULTS = new DesignRequest(null, null, null, null, null, null, null, null, null, null);

    private static final int GREATEST_TAU = 10;
    private static final int GREATEST_PRICE = 10_000;

    boolean activates() {
        return activate == null || activate;
    }

    /** Reports the faults that show without a look at the depot. */
    void checkRanges(InputErrors errors) {
        if (from != null && (from.getYear() < 1900 || from.getYear() > 9999)) {
            errors.add("from", from + " is out of range. Give a date such as 2025-03-03, or leave it out.");
        }
        if (coreAreas != null && coreAreas < 1) {
            errors.add("coreAreas", coreAreas + " is too few. Give 1 or more, or leave it out.");
        }
        if (flexZoneShare != null && !(flexZoneShare >= 0 && flexZoneShare < 1)) {
            errors.add(
                    "flexZoneShare", flexZoneShare + " is out of range. Give a share from 0 to under 1, such as 0.1.");
        }
        checkRange(errors, "tau", tau, GREATEST_TAU);
        checkRange(errors, "minutesPerMovedStop", minutesPerMovedStop, GREATEST_PRICE);
        if (minutesPerMovedStop != null && basedOn == null) {
            errors.add(
                    "minutesPerMovedStop",
                    "This needs a design to start from. Add \"basedOn\": \"active\", or leave it out.");
        }
    }

    private static void checkRange(InputErrors errors, String field, @Nullable Double value, int most) {
        if (value != null && !(value >= 0 && value <= most)) {
            errors.add(field, "%s is out of range. Give a number from 0 to %d.".formatted(value, most));
        }
    }
}
