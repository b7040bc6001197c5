package org.territorydispatch.simulations;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.studies.FleetSizing;
import org.territorydispatch.engine.studies.FleetSizing.Sizing;
import org.territorydispatch.platform.Figures;
import org.territorydispatch.platform.Warning;

/** A finished fleet sizing, as it is stored and shown. */
@Schema(name = "FleetSizing")
record FleetSizingView(
        UUID id,
        Instant createdAt,

        @Schema(description = "What each day's number of stops was multiplied by")
        double demandFactor,

        LocalDate from,
        LocalDate to,
        @Schema(description = "How many days were played") int days,

        @Schema(description = "The time fit that was used; null for the depot's settings") @Nullable
        String timeFit,

        @Schema(description = "The fewest drivers on duty who serve 95% of the days in full")
        int recommendedDrivers,

        @Schema(description = "How many that takes on the roster, with the days off and absences of today's drivers")
        int rosterDrivers,

        @Schema(description = "By rising number of drivers, up to the most that any day used")
        List<FleetOption> options,

        @Schema(description = "The result in words") String message,
        List<Warning> warnings) {

    /** With fewer days, one busy day decides. */
    private static final int DAYS_FOR_A_SHARE = 20;

    record FleetOption(
            @Schema(description = "On duty each day") int drivers,

            @Schema(description = "The share of days with no stop left over, from 0 to 1")
            double daysServedInFull,

            @Schema(description = "Stops left over a day") double unassigned,

            @Schema(description = "Of all drivers together, a day")
            double overtimeMinutes) {

        static FleetOption of(FleetSizing.Option option) {
            return new FleetOption(
                    option.drivers(),
                    Figures.fine(option.daysServedInFull()),
                    Figures.amount(option.unassigned()),
                    Figures.amount(option.overtimeMinutes()));
        }
    }

    static FleetSizingView of(UUID id, Replay replay, Prepared prepared, Sizing sizing, boolean finishedEarly) {
        List<Warning> warnings = prepared.warningsAfter(sizing.days());
        if (finishedEarly) {
            warnings.add(new Warning(
                    "search-cut-short",
                    "Smaller fleets were tried with little search, so a full sizing may find that fewer drivers do."));
        }
        if (sizing.days() < DAYS_FOR_A_SHARE) {
            warnings.add(new Warning(
                    "few-days",
                    "With %d days, the fleet is sized for the busiest of them, and busier ones will come. Use %d or more."
                            .formatted(sizing.days(), DAYS_FOR_A_SHARE)));
        }
        if (sizing.unservable() > 0) {
            warnings.add(new Warning(
                    "stops-unservable",
                    "%s stops a day are left over however many drivers there are, and are not counted. A plan of such a day gives the reasons."
                            .formatted(Figures.plain(sizing.unservable()))));
        }
        int drivers = sizing.recommendedDrivers();
        int roster = (int) Math.ceil(Figures.fine(drivers * prepared.rosterPerDriverOnDuty()));
        String message = "At %s%% of the recorded demand, a fleet of %d serves at least %d%% of the days in full.%s"
                .formatted(
                        Figures.plain(100 * replay.demandFactor()),
                        drivers,
                        Math.round(100 * FleetSizing.SERVICE_LEVEL),
                        roster > drivers ? " With days off, that takes a roster of %d.".formatted(roster) : "");
        return new FleetSizingView(
                id,
                Instant.now(),
                replay.demandFactor(),
                prepared.dates().get(0),
                prepared.dates().get(sizing.days() - 1),
                sizing.days(),
                prepared.timeFit(),
                drivers,
                roster,
                sizing.options().stream().map(FleetOption::of).toList(),
                message,
                warnings);
    }
}
