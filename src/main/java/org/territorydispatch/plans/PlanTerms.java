package org.territorydispatch.plans;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DayClock;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.routing.Hours;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/**
 * A request that has been checked against the day, with every gap filled from the earlier plan or the defaults.
 *
 * @param origin the terms, as the plan will show them
 * @param earlier the plan to stay close to
 */
record PlanTerms(PlanOrigin origin, Pins pins, @Nullable PlanView earlier) {
    /** What a replan pays for each minute by which it moves a stop's time: moving ten stops by ten minutes costs one. */
    static final double RETIMING_PRICE = 0.01;

    /** The terms, or a 422 for what is wrong in the request, or a 409 if the depot is not ready for it. */
    static PlanTerms of(PlanRequest request, DayFacts facts, @Nullable PlanView earlier) {
        PlanOrigin old = earlier == null ? PlanOrigin.evaluated(facts, List.of()) : earlier.origin();
        Depot depot = facts.depot();
        var errors = new InputErrors();
        List<String> absent = drivers(
                "absentDrivers", request.absentDrivers(), old.absentDrivers(), request.presentDrivers(), facts, errors);
        List<String> present = drivers(
                "presentDrivers",
                request.presentDrivers(),
                old.presentDrivers(),
                request.absentDrivers(),
                facts,
                errors);
        present.stream()
                .filter(absent::contains)
                .filter(facts.roster()::containsKey)
                .forEach(id -> errors.add(
                        "presentDrivers",
                        "%s is among the absentDrivers too. Keep them in one of the two lists."
                                .formatted(facts.driver(id))));
        double consistency =
                dial("consistency", first(request.consistency(), old.consistency(), depot.consistency()), errors);
        double hours = dial(
                "hourConsistency",
                requireNonNullElse(ownHourConsistency(request, earlier), depot.hourConsistency()),
                errors);
        double balance = dial("balance", first(request.balance(), old.balance(), depot.balance()), errors);
        int minDrivers = first(request.minDrivers(), old.minDrivers(), depot.minDrivers());
        if (minDrivers < 0) {
            errors.add("minDrivers", "%d is out of range. Give 0 or more.".formatted(minDrivers));
        }
        if (request.now() != null && earlier == null) {
            errors.add(
                    "now",
                    "This replans the rest of a day, so it needs a plan to go on from. Add \"basedOn\": \"committed\", or leave now out.");
        }
        var checks = new PinChecks(facts, absent, present);
        // An earlier plan's pins lapse with a cancelled stop or a driver who is away.
        List<Pin> pins = requireNonNullElseGet(
                request.pins(),
                () -> old.pins().stream()
                        .filter(pin -> checks.checkAlone("", pin, new InputErrors()))
                        .toList());
        Pins enginePins = checks.check(pins, errors);
        errors.throwIfAny();
        var origin = new PlanOrigin(
                PlanOrigin.PLANNED,
                first(
                        request.policy() == null ? null : request.policy().code(),
                        old.policy(),
                        PlanPolicy.ADAPTIVE.code()),
                requireNonNullElse(request.improve(), true),
                requireNonNullElse(request.seed(), 1L),
                consistency,
                facts.designId(),
                earlier == null ? null : earlier.id(),
                absent,
                pins.stream().distinct().toList(),
                0,
                hours,
                balance == 0 && depot.balance() == 0 ? null : balance,
                minDrivers == 0 && depot.minDrivers() == 0 ? null : minDrivers,
                present,
                request.now() == null ? old.now() : new DayTime(depot, facts.date()).readForReplan(request.now()),
                facts.timeFitId());
        var terms = new PlanTerms(origin, enginePins, earlier);
        terms.requireReady(facts);
        return terms;
    }

    /** The request's dial, or else the earlier plan's. Null leaves it to the depot. */
    static @Nullable Double ownHourConsistency(PlanRequest request, @Nullable PlanView earlier) {
        return request.hourConsistency() != null || earlier == null
                ? request.hourConsistency()
                : earlier.origin().hourConsistency();
    }

    PlanPolicy policy() {
        return PlanPolicy.ofCode(requireNonNull(origin.policy()));
    }

    PlanOptions options(Territories territories, DayFacts facts) {
        Territories dialled = territories
                .withConsistency(requireNonNull(origin.consistency()))
                .withHourConsistency(requireNonNull(origin.hourConsistency()));
        Hours usual = dialled.hoursOf(List.copyOf(facts.stops().values()));
        PlanOptions options = new PlanOptions(
                        policy().engine(), requireNonNull(origin.improve()), requireNonNull(origin.seed()), dialled)
                .withPins(pins)
                .withBalance(requireNonNullElse(origin.balance(), 0.0))
                .withMinDrivers(requireNonNullElse(origin.minDrivers(), 0))
                .withHours(usual);
        if (earlier == null) {
            return options;
        }
        options = options.withEarlier(earlier.itineraries());
        if (origin.now() == null && asksForOtherTimes(earlier.origin())) {
            return options;
        }
        Map<String, Double> minutes = new HashMap<>(usual.usualMinute());
        DayClock clock = facts.clock();
        earlier.routes()
                .forEach(route -> route.stops()
                        .forEach(stop -> minutes.put(
                                stop.id(), clock.minuteOf(stop.serviceStart().toInstant()))));
        return options.withKeepOrder(true)
                .withHours(new Hours(minutes, Math.max(RETIMING_PRICE, usual.pricePerMinute())));
    }

    /** Whoever turns one of these dials in a replan wants the order and the times to change. */
    private boolean asksForOtherTimes(PlanOrigin old) {
        return old.hourConsistency() != null
                && !(old.hourConsistency().equals(origin.hourConsistency())
                        && Objects.equals(old.balance(), origin.balance()));
    }

    private void requireReady(DayFacts facts) {
        String depotPath = "/api/v1/depots/" + facts.depot().id();
        if (facts.roster().isEmpty()) {
            throw Problem.conflict(
                    "The depot has no drivers. Set its roster with PUT %s/drivers.".formatted(depotPath));
        }
        if (facts.onDuty(List.of(), origin.presentDrivers()).isEmpty()) {
            throw Problem.conflict(
                    "By their calendars, no driver on the roster works on %s. Name those who do under presentDrivers, or change the calendars with PUT %s/drivers."
                            .formatted(facts.date(), depotPath));
        }
        // A day that is under way is still worth a plan: it says which parcels are stranded.
        if (facts.onDuty(origin).isEmpty() && origin.now() == null) {
            throw Problem.conflict(
                    "All drivers on the roster are absent, so nobody can drive. Take one off absentDrivers, or add one with PUT %s/drivers."
                            .formatted(depotPath));
        }
        if (policy() == PlanPolicy.CORE && facts.design() == null) {
            throw Problem.conflict(
                    "The policy \"core\" needs an active design, and the depot has none. Make one with POST %s/designs, or use the policy \"adaptive\"."
                            .formatted(depotPath));
        }
    }

    /** @param opposite the request's other list of drivers, which outranks what this one inherits */
    private static List<String> drivers(
            String field,
            @Nullable List<String> asked,
            List<String> inherited,
            @Nullable List<String> opposite,
            DayFacts facts,
            InputErrors errors) {
        if (asked == null) {
            return inherited.stream()
                    .filter(id -> facts.roster().containsKey(id) && (opposite == null || !opposite.contains(id)))
                    .toList();
        }
        for (int index = 0; index < asked.size(); index++) {
            if (!facts.roster().containsKey(asked.get(index))) {
                errors.add("%s[%d]".formatted(field, index), facts.unknownDriver(asked.get(index)));
            }
        }
        return asked.stream().distinct().toList();
    }

    private static double dial(String field, double value, InputErrors errors) {
        if (!(value >= 0 && value <= 1)) {
            errors.add(field, "%s is out of range. Give a number from 0 to 1.".formatted(value));
        }
        return value;
    }

    private static <T> T first(@Nullable T asked, @Nullable T inherited, T byDefault) {
        return requireNonNullElse(asked, requireNonNullElse(inherited, byDefault));
    }
}
