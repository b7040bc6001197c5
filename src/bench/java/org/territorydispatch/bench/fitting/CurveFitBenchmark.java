package org.territorydispatch.bench.fitting;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.bench.cases.Case;
import org.territorydispatch.engine.fitting.CurveFit;
import org.territorydispatch.engine.fitting.CurveFit.Estimate;
import org.territorydispatch.engine.fitting.CurveFit.Estimates;
import org.territorydispatch.engine.fitting.CurveFitter;
import org.territorydispatch.engine.fitting.Delivery;
import org.territorydispatch.engine.fitting.FitOptions;
import org.territorydispatch.engine.fitting.TimedDepot;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

/** How well the fit recovers known curves, and what it finds in the Jilin couriers' times. */
public final class CurveFitBenchmark implements Benchmark {
    private static final int DAYS = 60;
    private static final double NOISE = 0.25;

    @Override
    public void run(Settings settings) throws IOException {
        if (settings.includes("simulated")) {
            simulated(settings.quick() ? 4 : 40);
        }
        if (settings.includes("jilin")) {
            jilin(settings.data());
        }
    }

    private static void simulated(int depots) {
        var table = new Table(
                "Known curves, on %d simulated depots each".formatted(depots),
                "true limit, rate, forgettingRate",
                "learning found",
                "limit",
                "rate",
                "forgettingRate");
        var options = new FitOptions(LearningCurve.DEFAULT, TimedDepot.ASSUMED_TRAVEL, false, 0);
        for (LearningCurve truth : List.of(
                new LearningCurve(1, 1, 1, false), LearningCurve.DEFAULT, new LearningCurve(0.7, 0.87, 0.93, false))) {
            List<Estimates> found = LongStream.range(100, 100 + depots)
                    .parallel()
                    .mapToObj(
                            seed -> CurveFitter.fit(TimedDepot.days(truth, DAYS, NOISE, seed), options, Progress.NONE))
                    .map(CurveFit::estimates)
                    .filter(Objects::nonNull)
                    .toList();
            table.row(
                    "%s, %s, %s | %d | %s | %s | %s",
                    truth.limit(),
                    truth.rate(),
                    truth.forgettingRate(),
                    found.size(),
                    recovery(found, Estimates::limit, truth.limit()),
                    recovery(found, Estimates::rate, truth.rate()),
                    recovery(found, Estimates::forgettingRate, truth.forgettingRate()));
        }
    }

    private static String recovery(List<Estimates> found, Function<Estimates, Estimate> figure, double truth) {
        if (found.isEmpty()) {
            return "-";
        }
        List<Estimate> all = found.stream().map(figure).toList();
        return String.format(
                Locale.ROOT,
                "mean %.3f; in %d intervals",
                all.stream().mapToDouble(Estimate::value).average().orElseThrow(),
                all.stream()
                        .filter(one -> one.low() <= truth && truth <= one.high())
                        .count());
    }

    private static void jilin(Path data) throws IOException {
        var table = new Table(
                "The Jilin couriers",
                "region",
                "warm-up days",
                "gaps",
                "likelihood ratio",
                "error: fitted, no learning, default curve",
                "largest saving",
                "default curve fits",
                "found");
        for (String region : List.of("31", "53", "129")) {
            Case depot = Case.load(data, "jilin-" + region);
            List<List<Delivery>> days = days(data.resolve("jilin/region-" + region + ".csv"));
            for (int warmUp : new int[] {0, 10}) {
                var options = new FitOptions(LearningCurve.DEFAULT, depot.travel(), true, warmUp);
                CurveFit fit = CurveFitter.fit(days, options, Progress.NONE);
                table.row(
                        "%s | %d | %d | %.1f | %.3f, %.3f, %.3f | %.1f%% | %s | %s",
                        region,
                        warmUp,
                        fit.counts().used(),
                        fit.evidence().likelihoodRatio(),
                        fit.evidence().errorFitted(),
                        fit.evidence().errorNoLearning(),
                        fit.evidence().errorCurrent(),
                        100 * fit.evidence().largestSaving(),
                        fit.evidence().currentCurveFits() ? "yes" : "no",
                        describe(fit.estimates()));
            }
        }
    }

    private static String describe(Estimates found) {
        return found == null
                ? "no learning"
                : "limit %s, rate %s, forgettingRate %s"
                        .formatted(describe(found.limit()), describe(found.rate()), describe(found.forgettingRate()));
    }

    private static String describe(Estimate estimate) {
        return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", estimate.value(), estimate.low(), estimate.high());
    }

    private static List<List<Delivery>> days(Path file) throws IOException {
        var byDate = new TreeMap<LocalDate, List<Delivery>>();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
            for (NamedCsvRecord row : rows) {
                LocalDate date = LocalDate.parse(row.getField("date"));
                var place = new Point(Double.parseDouble(row.getField("lat")), Double.parseDouble(row.getField("lon")));
                var stop = new Stop(row.getField("id"), place, row.getField("cell"), Case.SERVICE_MINUTES, 1);
                Duration time = Duration.between(date.atStartOfDay(), LocalDateTime.parse(row.getField("served_at")));
                byDate.computeIfAbsent(date, added -> new ArrayList<>())
                        .add(new Delivery(stop, row.getField("driver"), time.toSeconds() / 60.0));
            }
        }
        return List.copyOf(byDate.values());
    }
}
