package org.territorydispatch.simulations;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.territorydispatch.engine.simulation.SimulatedPolicy;

/** The policies as the API spells them. */
final class PolicyNames {
    private PolicyNames() {}

    static String of(SimulatedPolicy policy) {
        return policy.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Optional<SimulatedPolicy> parse(String name) {
        return Arrays.stream(SimulatedPolicy.values())
                .filter(policy -> of(policy).equals(name))
                .findFirst();
    }
}
