package org.territorydispatch.simulations;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.engine.simulation.Layout;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.simulation.Strategy;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.simulations.SimulationRequest.GenerateRequest;
import org.territorydispatch.simulations.SimulationRequest.RunRequest;

/** Turns a request into a study, or refuses it. It checks all that needs no database. */
final class RequestCheck {
    static final int USUAL_DAYS = 30;
    private static final int MOST_DEMAND_FACTOR = 10;
    private static final int USUAL_CUSTOMERS = 2000;
    private static final List<Strategy> USUAL_RUNS = List.of(
            new Strategy(SimulatedPolicy.ADAPTIVE, true),
            new Strategy(SimulatedPolicy.CORE, true),
            new Strategy(SimulatedPolicy.NO_CORE, true),
            new Strategy(SimulatedPolicy.ALL_FAMILIAR, true),
            new Strategy(SimulatedPolicy.CORE, false),
            new Strategy(SimulatedPolicy.NO_CORE, false));

    private final InputErrors errors = new InputErrors();
    private final Limits limits;
    private @Nullable Integer asDrivenAt;

    private RequestCheck(Limits limits) {
        this.limits = limits;
    }

    static Study of(SimulationRequest request, Limits limits) {
        return new RequestCheck(limits).study(request);
    }

    private Study study(SimulationRequest request) {
        checkSubject(request);
        GeneratedSubject generated = request.depot() == null
                ? generated(requireNonNullElse(request.generate(), new GenerateRequest(null, null, null, null)))
                : null;
        checkEffort(request.secondsPerDay(), request.iterationsPerDay());
        checkDial("consistency", request.consistency());
        checkDial("hourConsistency", request.hourConsistency());
        checkDemandFactor(request.demandFactor());
        List<Strategy> strategies = strategies(request.runs());
        checkQuestions(request);
        errors.throwIfAny();
        return new Study(
                generated,
                request.depot(),
                request.from(),
                request.to(),
                strategies,
                requireNonNullElse(request.secondsPerDay(), 1.0),
                request.iterationsPerDay(),
                request.consistency(),
                requireNonNullElse(request.seed(), 1L),
                asDrivenAt,
                request.hourConsistency(),
                request.demandFactor(),
                request.absentDrivers() == null
                        ? null
                        : request.absentDrivers().stream().distinct().toList());
    }

    /** Refuses the fields that a fleet sizing and a ranking of absences share with a simulation. */
    static void check(Question question, Limits limits) {
        var check = new RequestCheck(limits);
        check.checkDates(question.from(), question.to());
        check.checkEffort(question.secondsPerDay(), question.iterationsPerDay());
        check.checkDemandFactor(question.demandFactor());
        check.errors.throwIfAny();
    }

    private void checkEffort(@Nullable Double seconds, @Nullable Long iterations) {
        if (seconds != null) {
            checkAmount("secondsPerDay", seconds, Limit.TIME_LIMIT_SECONDS);
        }
        if (iterations != null) {
            checkAmount("iterationsPerDay", iterations, Limit.ITERATIONS);
        }
    }

    private void checkDial(String field, @Nullable Double dial) {
        if (dial != null && !(dial >= 0 && dial <= 1)) {
            errors.add(field, "%s is out of range. Give a number from 0 to 1.".formatted(dial));
        }
    }

    private void checkDemandFactor(@Nullable Double factor) {
        if (factor != null && !(factor > 0 && factor <= MOST_DEMAND_FACTOR)) {
            errors.add(
                    "demandFactor",
                    "%s is out of range. Give a factor above 0 and up to %d, such as 1.3 for 30%% more."
                            .formatted(factor, MOST_DEMAND_FACTOR));
        }
    }

    private void checkQuestions(SimulationRequest request) {
        List<String> absent = requireNonNullElse(request.absentDrivers(), List.of());
        limits.check(Limit.DRIVERS, "absentDrivers", absent.size());
        if (requireNonNullElse(request.demandFactor(), 1.0) != 1) {
            checkPlannedDepot("demandFactor", request);
        }
        if (!absent.isEmpty()) {
            checkPlannedDepot("absentDrivers", request);
        }
        if (asDrivenAt != null && request.depot() == null) {
            errors.add("runs[%d].policy".formatted(asDrivenAt), "as-driven needs a record. Name a depot.");
        }
    }

    private void checkPlannedDepot(String field, SimulationRequest request) {
        if (request.depot() == null) {
            errors.add(field, "This changes a real depot's days. Name the depot, or leave it out.");
        } else if (asDrivenAt != null) {
            errors.add(field, "as-driven shows the days as they were. Leave this out, or ask in a second simulation.");
        }
    }

    private void checkDates(@Nullable LocalDate first, @Nullable LocalDate last) {
        LocalDate from = first == null ? Calendar.FIRST : Calendar.require("from", first);
        LocalDate to = last == null ? Calendar.LAST : Calendar.require("to", last);
        if (from.isAfter(to)) {
            errors.add("from", "%s is after to, %s. Give the earlier date as from.".formatted(from, to));
        }
    }

    private void checkSubject(SimulationRequest request) {
        if (request.depot() != null && request.generate() != null) {
            errors.add("generate", "A depot is named as well. Give generate or depot, not both.");
        }
        if (request.depot() == null && (request.from() != null || request.to() != null)) {
            errors.add("depot", "This is missing, yet dates are given. Name the depot, or leave out from and to.");
        }
        checkDates(request.from(), request.to());
    }

    private GeneratedSubject generated(GenerateRequest asked) {
        int customers = requireNonNullElse(asked.customers(), USUAL_CUSTOMERS);
        int days = requireNonNullElse(asked.days(), USUAL_DAYS);
        checkAmount("generate.customers", customers, Limit.SIMULATION_CUSTOMERS);
        checkAmount("generate.days", days, Limit.SIMULATION_DAYS);
        String name = requireNonNullElse(asked.layout(), "RC");
        Optional<Layout> layout = Arrays.stream(Layout.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst();
        if (layout.isEmpty()) {
            errors.add("generate.layout", "%s is no layout. Give R, C or RC.".formatted(Problem.quote(name)));
        }
        return new GeneratedSubject(customers, layout.orElse(Layout.RC), days, requireNonNullElse(asked.seed(), 1L));
    }

    private List<Strategy> strategies(@Nullable List<RunRequest> runs) {
        if (runs == null) {
            return USUAL_RUNS;
        }
        if (runs.isEmpty()) {
            errors.add("runs", "The list is empty. Give a run, or leave runs out to compare all policies.");
        }
        limits.check(Limit.SIMULATION_RUNS, "runs", runs.size());
        List<Strategy> strategies = new ArrayList<>();
        for (int at = 0; at < runs.size(); at++) {
            String name = requireNonNullElse(runs.get(at).policy(), "adaptive");
            Optional<SimulatedPolicy> policy = PolicyNames.parse(name);
            if (policy.isPresent()) {
                strategies.add(new Strategy(
                        policy.get(), requireNonNullElse(runs.get(at).improve(), true)));
            } else if (name.equals(PolicyNames.AS_DRIVEN)) {
                if (asDrivenAt != null) {
                    errors.add("runs[%d].policy".formatted(at), "as-driven is listed twice. Give it once.");
                }
                asDrivenAt = at;
            } else {
                errors.add(
                        "runs[%d].policy".formatted(at),
                        "%s is no policy. Give adaptive, core, no-core, all-familiar or as-driven."
                                .formatted(Problem.quote(name)));
            }
        }
        return strategies;
    }

    private void checkAmount(String field, Number amount, Limit limit) {
        if (!(amount.doubleValue() > 0)) {
            errors.add(field, "%s is too little. Give a number above 0.".formatted(amount));
        }
        limits.check(limit, field, amount.doubleValue());
    }
}
