package org.territorydispatch.plans;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.StopLookup.DoneStop;
import org.territorydispatch.engine.routing.Outlook;
import org.territorydispatch.plans.CellExplanation.AlternativeDriver;
import org.territorydispatch.plans.CellExplanation.ChosenDriver;

/**
 * Puts into words why a driver has a cell. A search weighs many things at once, so this names the strongest that holds.
 *
 * @param owner of the cell's core area under the plan's design
 * @param outlook of the plan's design
 * @param earlierDrivers by stop, its driver in the plan that this one is based on
 */
record DriverReasons(
        DayFacts facts,
        PlanView plan,
        CellRecord record,
        @Nullable String owner,
        Outlook outlook,
        Map<String, String> earlierDrivers,
        List<AlternativeDriver> alternatives) {

    /** @param words follow "has this cell because" */
    private record Reason(String code, String words) {}

    /** @param stops the ids of the cell's stops on this route */
    ChosenDriver explain(RouteView route, List<String> stops) {
        String driver = route.driver();
        Reason reason = ordered(driver, stops).or(() -> designed(driver)).orElseGet(() -> chosen(driver, stops));
        boolean split = plan.splitCells().contains(record.cell());
        String explanation = Stream.of(
                        "%s has %sthis cell because %s."
                                .formatted(facts.driver(driver), split ? "part of " : "", reason.words()),
                        record.experience(driver),
                        reason.code().equals("relief") || reason.code().equals("cover") ? "" : whyNotTheOwner(driver))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
        return new ChosenDriver(driver, route.driverName(), stops.size(), reason.code(), explanation);
    }

    /** What the planner had no say in. */
    private Optional<Reason> ordered(String driver, List<String> stops) {
        PlanOrigin origin = plan.origin();
        if (origin.basedOn() != null && stops.stream().allMatch(stop -> hasServed(driver, stop))) {
            return Optional.of(new Reason("done", "they have served it already"));
        }
        if (origin.pins().stream()
                .anyMatch(pin -> driver.equals(pin.driver())
                        && (record.cell().equals(pin.cell()) || (pin.stop() != null && stops.contains(pin.stop()))))) {
            return Optional.of(new Reason("pinned", "a dispatcher pinned or moved it to them"));
        }
        return origin.policy() == null
                ? Optional.of(new Reason("given", "a dispatcher gave these routes"))
                : Optional.empty();
    }

    private boolean hasServed(String driver, String stop) {
        DoneStop done = facts.done().get(stop);
        return done != null && done.driver().equals(driver);
    }

    private Optional<Reason> designed(String driver) {
        if (!followsCores()) {
            return Optional.empty();
        }
        if (driver.equals(owner)) {
            return Optional.of(new Reason("owner", "it is in their core area"));
        }
        return Stream.concat(
                        Stream.ofNullable(owner), Stream.concat(mostOf(record.visitsByDriver()), mostOf(expected())))
                .filter(regular -> !isOnDuty(regular))
                .flatMap(regular -> standsIn(driver, regular).stream())
                .findFirst();
    }

    private Optional<Reason> standsIn(String driver, String regular) {
        if (outlook.reliefOf(regular).stream()
                .anyMatch(relief -> relief.driver().equals(driver))) {
            return Optional.of(new Reason(
                    "relief",
                    "they are the relief driver for %s, who is not on duty".formatted(facts.driver(regular))));
        }
        return plan.covers().contains(new PlanView.Cover(regular, driver))
                ? Optional.of(
                        new Reason("cover", "they cover for %s, who is not on duty".formatted(facts.driver(regular))))
                : Optional.empty();
    }

    private Reason chosen(String driver, List<String> stops) {
        if (stops.stream().anyMatch(stop -> driver.equals(earlierDrivers.get(stop)))) {
            return new Reason("earlier-plan", "they had it in the plan that this one is based on");
        }
        if (pricesConsistency() && mostOf(record.visitsByDriver()).anyMatch(driver::equals)) {
            return new Reason("usual-driver", "nobody has served it more often lately");
        }
        if (pricesConsistency() && mostOf(expected()).anyMatch(driver::equals)) {
            return new Reason("expected", "the design expects it on their route");
        }
        return record.level(driver) < 1
                ? new Reason("familiar", "they know it, and it suits their route today")
                : new Reason("suits-route", "it suits their route today");
    }

    /** A sentence, or nothing if the cell has no owner or this driver is its owner. */
    private String whyNotTheOwner(String driver) {
        String id = owner;
        if (id == null || id.equals(driver) || plan.origin().policy() == null) {
            return "";
        }
        String opening = "It is in the core area of " + facts.driver(id);
        if (!isOnDuty(id)) {
            return opening + ", who is not on duty.";
        }
        return alternatives.stream()
                .filter(other -> other.driver().equals(id))
                .findFirst()
                .map(other -> opening
                        + (!followsCores()
                                ? ", but this plan does not keep to core areas."
                                : other.fits()
                                        ? ", and giving it to them would %s."
                                                .formatted(AlternativeDrivers.change(other.extraMinutes()))
                                        : ", whose route cannot take all of it within its limits."))
                .orElse("");
    }

    private boolean followsCores() {
        return pricesConsistency()
                || PlanPolicy.CORE.code().equals(plan.origin().policy());
    }

    private boolean pricesConsistency() {
        Double dial = plan.origin().consistency();
        return PlanPolicy.ADAPTIVE.code().equals(plan.origin().policy()) && dial != null && dial > 0;
    }

    private boolean isOnDuty(String id) {
        return facts.onDuty(plan.origin()).stream()
                .anyMatch(driver -> driver.id().equals(id));
    }

    private Map<String, Double> expected() {
        return outlook.usualDrivers().getOrDefault(record.cell(), Map.of());
    }

    /** The drivers with the largest figure, sorted. */
    private static Stream<String> mostOf(Map<String, ? extends Number> figures) {
        double most =
                figures.values().stream().mapToDouble(Number::doubleValue).max().orElse(0);
        return figures.entrySet().stream()
                .filter(entry -> entry.getValue().doubleValue() == most)
                .map(Map.Entry::getKey)
                .sorted();
    }
}
