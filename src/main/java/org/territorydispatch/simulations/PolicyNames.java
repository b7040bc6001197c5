package org.territorydispatch.simulations;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.territorydispatch.engine.simulation.SimulatedPolicy;
import org.territorydispatch.engine.studies.Comparison.Way;

/** The policies as the API spells them. */
final class PolicyNames {
    /** The recorded routes, which no planner makes. */
    static final String AS_DRIVEN = "as-driven";

    private PolicyNames() {}

    static String of(SimulatedPolicy policy) {
        return policy.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String of(Way way) {
        return way.strategy() == null ? AS_DRIVEN : of(way.strategy().policy());
    }

    static Optional<SimulatedPolicy> parse(String name) {
        return Arrays.stream(SimulatedPolicy.values())
                .filter(policy -> of(policy).equals(name))
                .findFirst();
    }
}
