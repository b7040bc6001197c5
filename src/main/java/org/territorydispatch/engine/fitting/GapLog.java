package org.territorydispatch.engine.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import org.territorydispatch.engine.fitting.Scans.Scan;
import org.territorydispatch.engine.learning.Visit;
import org.territorydispatch.engine.routing.Stop;

/** Turns recorded days into gaps, whatever the order of each day's rows. */
final class GapLog {
    private static final double SHORTEST_MINUTES = 0.1;
    private static final double LONGEST_MINUTES = 180;

    private final FitOptions options;
    private final Pasts pasts;
    private final List<Gap> gaps = new ArrayList<>();
    private int day;
    private int route;
    private int breaks;
    private int tooShort;
    private int waits;

    GapLog(FitOptions options) {
        this.options = options;
        pasts = new Pasts(options.current().forgetIdleCells());
    }

    void addDay(List<Delivery> deliveries) {
        SortedMap<String, Set<String>> driversByCell = new TreeMap<>();
        for (Delivery delivery : deliveries) {
            String cell = delivery.stop().cell();
            Set<String> drivers =
                    cell == null ? new TreeSet<>() : driversByCell.computeIfAbsent(cell, c -> new TreeSet<>());
            if (delivery.driver() != null) {
                drivers.add(delivery.driver());
            }
        }
        Map<Visit, Integer> pastByVisit = pasts.addDay(driversByCell);
        if (day >= options.warmUpDays()) {
            Scans.routes(deliveries).forEach((driver, timed) -> addRoute(driver, timed, pastByVisit));
        }
        day++;
    }

    private void addRoute(String driver, List<Scan> timed, Map<Visit, Integer> pastByVisit) {
        route++;
        for (int i = 1; i < timed.size(); i++) {
            addGap(driver, timed.get(i - 1), timed.get(i), pastByVisit);
        }
    }

    private void addGap(String driver, Scan from, Scan to, Map<Visit, Integer> pastByVisit) {
        Stop serviced = options.timesMarkEnd() ? to.stop() : from.stop();
        String legCell = from.stop().cell();
        String cell = serviced.cell();
        if (legCell == null || cell == null) {
            return;
        }
        double minutes = to.minute() - from.minute();
        if (minutes < SHORTEST_MINUTES) {
            tooShort++;
        } else if (Scans.waited(from, to, options.timesMarkEnd())) {
            waits++;
        } else if (minutes > LONGEST_MINUTES) {
            breaks++;
        } else {
            gaps.add(new Gap(
                    day,
                    route,
                    driver,
                    cell,
                    legCell.equals(to.stop().cell()),
                    Objects.requireNonNull(pastByVisit.get(new Visit(legCell, driver))),
                    Objects.requireNonNull(pastByVisit.get(new Visit(cell, driver))),
                    options.travel().minutes(from.stop().place(), to.stop().place()),
                    Math.max(serviced.serviceMinutes(), SHORTEST_MINUTES),
                    minutes));
        }
    }

    Pasts pasts() {
        return pasts;
    }

    /** About {@code most} gaps. Whole cells are drawn, because learning shows within a cell, over the days. */
    List<Gap> sample(int most) {
        var sizes = new TreeMap<String, Integer>();
        gaps.forEach(gap -> sizes.merge(gap.cell(), 1, Integer::sum));
        var cells = new ArrayList<>(sizes.entrySet());
        cells.sort(Comparator.comparingLong(
                cell -> new SplittableRandom(cell.getKey().hashCode()).nextLong()));
        var drawn = new HashSet<String>();
        int size = 0;
        for (int i = 0; i < cells.size() && size < most; i++) {
            drawn.add(cells.get(i).getKey());
            size += cells.get(i).getValue();
        }
        // A few very large cells are thinned out as well.
        double keptShare = (double) most / Math.max(size, 1);
        var random = new SplittableRandom(size);
        return gaps.stream()
                .filter(gap -> drawn.contains(gap.cell()) && random.nextDouble() < keptShare)
                .toList();
    }

    /** The counts of what was left out here, together with what screening left out afterwards. */
    CurveFit.Counts counts(Screening screening) {
        int days = (int) screening.kept().stream().mapToInt(Gap::day).distinct().count();
        return new CurveFit.Counts(
                days, screening.kept().size(), breaks + screening.tooLong(), tooShort + screening.tooShort(), waits);
    }
}
