package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import org.territorydispatch.engine.routing.Policy;

/** The policies as the API spells them. */
enum PlanPolicy {
    ADAPTIVE(Policy.ADAPTIVE),
    CORE(Policy.CORE),
    NO_CORE(Policy.NO_CORE);

    private final Policy engine;

    PlanPolicy(Policy engine) {
        this.engine = engine;
    }

    static PlanPolicy ofCode(String code) {
        return Arrays.stream(values())
                .filter(policy -> policy.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    Policy engine() {
        return engine;
    }

    @JsonValue
    String code() {
        return Codes.of(this);
    }
}
