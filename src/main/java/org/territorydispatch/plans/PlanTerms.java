package org.territorydispatch.plans;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Pins;
import org.territorydispatch.engine.routing.PlanOptions;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/**
 * A request that has been checked against the day, with every gap filled from the earlier plan or the defaults.
 *
 * @param earlier the plan to stay close to
 */
record PlanTerms(
        PlanPolicy policy,
        boolean improve,
        long seed,
        double consistency,
        List<String> absent,
        List<Pin> pins,
        Pins enginePins,
        @Nullable PlanView earlier) {

    /** The terms, or a 422 for what is wrong in the request, or a 409 if the depot is not ready for it. */
    static PlanTerms of(PlanRequest request, DayFacts facts, @Nullable PlanView earlier) {
        PlanRequest inherited = earlier == null ? PlanRequest.DEFAULT : inherited(earlier.origin(), request, facts);
        var errors = new InputErrors();
        List<String> absent = first(request.absentDrivers(), inherited.absentDrivers(), List.of());
        for (int index = 0; index < absent.size(); index++) {
            if (!facts.roster().containsKey(absent.get(index))) {
                errors.add("absentDrivers[%d]".formatted(index), facts.unknownDriver(absent.get(index)));
            }
        }
        double consistency = first(
                request.consistency(), inherited.consistency(), facts.depot().consistency());
        if (!(consistency >= 0 && consistency <= 1)) {
            errors.add("consistency", "%s is out of range. Give a number from 0 to 1.".formatted(consistency));
        }
        List<Pin> pins = first(request.pins(), inherited.pins(), List.of());
        Pins enginePins = PinChecks.check(pins, facts, absent, errors);
        errors.throwIfAny();
        var terms = new PlanTerms(
                first(request.policy(), inherited.policy(), PlanPolicy.ADAPTIVE),
                requireNonNullElse(request.improve(), true),
                requireNonNullElse(request.seed(), 1L),
                consistency,
                absent.stream().distinct().toList(),
                pins.stream().distinct().toList(),
                enginePins,
                earlier);
        terms.requireReady(facts);
        return terms;
    }

    PlanOptions options(Territories territories) {
        return new PlanOptions(
                policy.engine(),
                improve,
                seed,
                territories.withConsistency(consistency),
                enginePins,
                earlier == null ? List.of() : earlier.itineraries());
    }

    PlanOrigin origin(DayFacts facts, long iterations) {
        return new PlanOrigin(
                PlanOrigin.PLANNED,
                policy.code(),
                improve,
                seed,
                consistency,
                facts.designId(),
                earlier == null ? null : earlier.id(),
                absent,
                pins,
                iterations);
    }

    private void requireReady(DayFacts facts) {
        String depotPath = "/api/v1/depots/" + facts.depot().id();
        if (facts.roster().isEmpty()) {
            throw Problem.conflict(
                    "The depot has no drivers. Set its roster with PUT %s/drivers.".formatted(depotPath));
        }
        if (facts.onDuty(absent).isEmpty()) {
            throw Problem.conflict(
                    "All drivers on the roster are absent, so nobody can drive. Take one off absentDrivers, or add one with PUT %s/drivers."
                            .formatted(depotPath));
        }
        if (policy == PlanPolicy.CORE && facts.design() == null) {
            throw Problem.conflict(
                    "The policy \"core\" needs an active design, and the depot has none. Make one with POST %s/designs, or use the policy \"adaptive\"."
                            .formatted(depotPath));
        }
    }

    /** What still holds of an earlier plan's terms: its pins lapse with a cancelled stop or a driver who is away. */
    private static PlanRequest inherited(PlanOrigin origin, PlanRequest request, DayFacts facts) {
        List<String> absent = origin.absentDrivers().stream()
                .filter(facts.roster()::containsKey)
                .toList();
        List<String> absentNow = requireNonNullElse(request.absentDrivers(), absent);
        List<Pin> pins = origin.pins().stream()
                .filter(pin -> PinChecks.checkAlone("", pin, facts, absentNow, new InputErrors()))
                .toList();
        PlanPolicy policy = origin.policy() == null ? null : PlanPolicy.ofCode(origin.policy());
        return new PlanRequest(policy, null, null, null, null, origin.consistency(), absent, pins, null);
    }

    private static <T> T first(@Nullable T asked, @Nullable T inherited, T byDefault) {
        return requireNonNullElse(asked, requireNonNullElse(inherited, byDefault));
    }
}
