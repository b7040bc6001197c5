package org.territorydispatch.fitting;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.fitting.CurveFit;
import org.territorydispatch.engine.fitting.CurveFit.Counts;
import org.territorydispatch.engine.fitting.CurveFit.Estimate;
import org.territorydispatch.engine.fitting.CurveFit.Estimates;
import org.territorydispatch.engine.fitting.CurveFit.Evidence;
import org.territorydispatch.engine.fitting.CurveFitter;

/** A fit, as it is stored and answered. */
@Schema(name = "CurveFit")
record CurveFitView(
        UUID id,
        Instant createdAt,

        @Schema(description = "The request, with the first and last day that were read")
        CurveFitRequest request,

        @Schema(allowableValues = {"learning-found", "no-learning-found", "too-little-data"})
        String verdict,

        String message,

        @Schema(description = "Null unless learning was found, like rate and forgettingRate") @Nullable
        FittedFigure limit,

        @Nullable FittedFigure rate,
        @Nullable FittedFigure forgettingRate,
        @Nullable HeldOutErrors heldOutErrorMinutes,

        @Schema(
                description =
                        "Twice the log of how much likelier the times are with the best curve than with no learning")
        @Nullable
        Double likelihoodRatio,

        @Schema(description = "Whether the times allow the curve that the depot had set") @Nullable
        Boolean currentCurveFits,

        @Schema(description = "The largest share of a stranger's time that a curve of the default shape could save")
        @Nullable
        Double largestSaving,

        GapCounts gaps) {

    @Schema(description = "A best value with its 95% interval")
    record FittedFigure(double value, double low, double high) {
        static FittedFigure of(Estimate estimate) {
            return new FittedFigure(rounded(estimate.value()), rounded(estimate.low()), rounded(estimate.high()));
        }

        String inWords() {
            return String.format(Locale.ROOT, "%.3f (%.3f to %.3f)", value, low, high);
        }
    }

    @Schema(description = "The mean absolute error of a gap, on days that the fit did not see")
    record HeldOutErrors(double fitted, double noLearning, double currentCurve) {}

    @Schema(description = "The gaps between served times that were used, and those left out")
    record GapCounts(int used, int days, int breaks, int tooShort, int waits) {}

    static CurveFitView of(UUID id, CurveFitRequest request, List<LocalDate> dates, CurveFit fit) {
        Estimates found = fit.estimates();
        Evidence evidence = fit.evidence();
        Counts counts = fit.counts();
        return new CurveFitView(
                id,
                Instant.now(),
                dates.isEmpty()
                        ? request
                        : new CurveFitRequest(
                                dates.get(0),
                                dates.get(dates.size() - 1),
                                request.servedAtMarks(),
                                request.warmUpDays()),
                fit.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                message(fit),
                found == null ? null : FittedFigure.of(found.limit()),
                found == null ? null : FittedFigure.of(found.rate()),
                found == null ? null : FittedFigure.of(found.forgettingRate()),
                evidence == null
                        ? null
                        : new HeldOutErrors(
                                rounded(evidence.errorFitted()),
                                rounded(evidence.errorNoLearning()),
                                rounded(evidence.errorCurrent())),
                evidence == null ? null : rounded(evidence.likelihoodRatio()),
                evidence == null ? null : evidence.currentCurveFits(),
                evidence == null ? null : rounded(evidence.largestSaving()),
                new GapCounts(counts.used(), counts.days(), counts.breaks(), counts.tooShort(), counts.waits()));
    }

    private static String message(CurveFit fit) {
        Evidence evidence = fit.evidence();
        if (evidence == null) {
            return ("There are too few data to tell: %d usable gaps between served times, on %d days. A fit needs at"
                            + " least %d on %d days, with cells that are served again and again. Post history or"
                            + " actuals with driver and servedAt, for stops that have cells.")
                    .formatted(
                            fit.counts().used(), fit.counts().days(), CurveFitter.LEAST_GAPS, CurveFitter.LEAST_DAYS);
        }
        String current = evidence.currentCurveFits()
                ? " The depot's present curve is consistent with them."
                : " They speak against the depot's present curve.";
        Estimates found = fit.estimates();
        if (found == null) {
            return "The times show no learning. They leave room for a saving of at most %d%% of a stranger's time."
                            .formatted((int) Math.ceil(100 * evidence.largestSaving()))
                    + current + " No setting was changed.";
        }
        return "The times show learning: limit %s, rate %s, forgettingRate %s."
                        .formatted(
                                FittedFigure.of(found.limit()).inWords(),
                                FittedFigure.of(found.rate()).inWords(),
                                FittedFigure.of(found.forgettingRate()).inWords())
                + current + " No setting was changed: to adopt the figures, put them in the depot's learning settings.";
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }
}
