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
        double seconds = requireNonNullElse(request.secondsPerDay(), 1.0);
        checkAmount("secondsPerDay", seconds, Limit.TIME_LIMIT_SECONDS);
        if (request.iterationsPerDay() != null) {
            checkAmount("iterationsPerDay", request.iterationsPerDay(), Limit.ITERATIONS);
        }
        Double dial = request.consistency();
        if (dial != null && !(dial >= 0 && dial <= 1)) {
            errors.add("consistency", "%s is out of range. Give a number from 0 to 1.".formatted(dial));
        }
        List<Strategy> strategies = strategies(request.runs());
        errors.throwIfAny();
        return new Study(
                generated,
                request.depot(),
                request.from(),
                request.to(),
                strategies,
                seconds,
                request.iterationsPerDay(),
                dial,
                requireNonNullElse(request.seed(), 1L));
    }

    private void checkSubject(SimulationRequest request) {
        LocalDate from = request.from() == null ? Calendar.FIRST : Calendar.require("from", request.from());
        LocalDate to = request.to() == null ? Calendar.LAST : Calendar.require("to", request.to());
        if (request.depot() != null && request.generate() != null) {
            errors.add("generate", "A depot is named as well. Give generate or depot, not both.");
        }
        if (request.depot() == null && (request.from() != null || request.to() != null)) {
            errors.add("depot", "This is missing, yet dates are given. Name the depot, or leave out from and to.");
        }
        if (from.isAfter(to)) {
            errors.add("from", "%s is after to, %s. Give the earlier date as from.".formatted(from, to));
        }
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
            } else {
                errors.add(
                        "runs[%d].policy".formatted(at),
                        "%s is no policy. Give adaptive, core, no-core or all-familiar."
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
