package org.territorydispatch.times;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.fitting.TimeFit;
import org.territorydispatch.engine.fitting.TimeFitter;
import org.territorydispatch.engine.fitting.TimeModel;
import org.territorydispatch.platform.Figures;

/** A time fit, as it is stored and answered. */
@Schema(name = "TimeFit")
record TimeFitView(
        UUID id,
        Instant createdAt,

        @Schema(description = "Whether plans, evaluations, designs and simulations use it")
        boolean active,

        @Schema(description = "The request, with the first and last day that were read")
        TimeFitRequest request,

        @Schema(
                description = "With too little data there are no times, and the fit cannot be activated",
                allowableValues = {"fitted", "too-little-data"})
        String verdict,

        @Schema(description = "The result in words") String message,

        @Schema(description = "A stranger's minutes at a usual stop that gives none of its own") @Nullable
        Double serviceMinutes,

        @Schema(description = "Takes the place of travel.timeFactor. With a distance effect, the mean over the legs")
        @Nullable
        Double timeFactor,

        @Schema(description = "Those of distance, parcels, cell, time-of-day and driver that helped on held-out days")
        List<String> effects,

        @Schema(description = "The effects' figures") @Nullable
        FittedEffects details,

        @Schema(description = "The errors on days that the fit did not see") @Nullable
        HeldOutTimes heldOut,

        @Schema(description = "The gaps between one driver's consecutive servedAt times")
        TimeFitGaps gaps) {

    record FittedEffects(
            @Schema(description = "The factor on the part of a leg beyond so many of the travel model's minutes")
            List<DistanceBand> distance,

            @Schema(description = "Further minutes for each unit of a stop's size")
            double minutesPerSize,

            @Schema(description = "How many cells have minutes of their own")
            int cells,

            @Schema(description = "A shift takes the mean of its hours' factors")
            List<HourPace> hours,

            @Schema(description = "The factor on each driver's legs and stops; above 1 is slower")
            List<DriverPace> drivers) {}

    record DistanceBand(double fromMinutes, double timeFactor) {}

    record HourPace(int hour, double factor) {}

    record DriverPace(String driver, double factor) {}

    record HeldOutTimes(
            @Schema(description = "How many routes were judged")
            int routes,

            TimeErrors fitted,

            @Schema(description = "By the depot's own settings, without any fit")
            TimeErrors current) {}

    record TimeErrors(
            @Schema(description = "The sum of each route's absolute error, as a share of the real minutes")
            double routeError,

            @Schema(description = "Predicted less real minutes, as a share of the real ones")
            double bias) {
        static TimeErrors of(TimeFit.Errors errors) {
            return new TimeErrors(Figures.fine(errors.routeError()), Figures.fine(errors.bias()));
        }
    }

    record TimeFitGaps(
            int used,
            int days,

            @Schema(description = "Over 60 minutes, or holding a wait for a window, a break or a reload")
            int leftOut) {}

    static TimeFitView of(UUID id, Depot depot, TimeFitRequest request, TimeFit fit) {
        var gaps = new TimeFitGaps(fit.gaps(), fit.days(), fit.leftOut());
        TimeFit.Found found = fit.found();
        if (found == null) {
            String message = ("There are too few scans: %d usable gaps between served times, on %d days. A fit needs"
                            + " at least %d on %d days. Post history or actuals with driver and servedAt.")
                    .formatted(fit.gaps(), fit.days(), TimeFitter.LEAST_GAPS, TimeFitter.LEAST_DAYS);
            return new TimeFitView(
                    id,
                    Instant.now(),
                    false,
                    request,
                    "too-little-data",
                    message,
                    null,
                    null,
                    List.of(),
                    null,
                    null,
                    gaps);
        }
        double timeFactor = depot.travel().timeFactor();
        return new TimeFitView(
                id,
                Instant.now(),
                false,
                request,
                "fitted",
                message(found, depot, id),
                Figures.amount(found.model().service().minutes()),
                Figures.amount(timeFactor * found.meanLegFactor()),
                found.effects().stream()
                        .map(effect -> effect.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList(),
                details(found.model(), timeFactor),
                new HeldOutTimes(found.routes(), TimeErrors.of(found.fitted()), TimeErrors.of(found.asSet())),
                gaps);
    }

    TimeFitView withActive(boolean now) {
        return new TimeFitView(
                id,
                createdAt,
                now,
                request,
                verdict,
                message,
                serviceMinutes,
                timeFactor,
                effects,
                details,
                heldOut,
                gaps);
    }

    private static FittedEffects details(TimeModel model, double timeFactor) {
        return new FittedEffects(
                model.legs().bands().stream()
                        .map(band -> new DistanceBand(
                                Figures.amount(band.fromMinutes() / timeFactor),
                                Figures.amount(band.factor() * timeFactor)))
                        .toList(),
                Figures.fine(model.service().minutesPerSize()),
                model.service().cellMinutes().size(),
                model.paces().hours().stream()
                        .map(hour -> new HourPace(hour.hour(), Figures.amount(hour.factor())))
                        .toList(),
                model.paces().byDriver().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(pace -> new DriverPace(pace.getKey(), Figures.amount(pace.getValue())))
                        .toList());
    }

    private static String message(TimeFit.Found found, Depot depot, UUID id) {
        String advice = found.fitted().routeError() < found.asSet().routeError()
                ? "To plan with these times, POST /api/v1/depots/%s/time-fits/%s/activate.".formatted(depot.id(), id)
                : "The settings do as well, so activating it would only add a range to each route's end.";
        return ("A stop takes %s minutes, and travel %s times the model's. On held-out days a route's time is off by"
                        + " %d%% with the fit, and by %d%% with the depot's settings. %s")
                .formatted(
                        Figures.plain(found.model().service().minutes()),
                        Figures.plain(depot.travel().timeFactor() * found.meanLegFactor()),
                        Math.round(100 * found.fitted().routeError()),
                        Math.round(100 * found.asSet().routeError()),
                        advice);
    }
}
