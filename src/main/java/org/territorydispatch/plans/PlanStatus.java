package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonValue;

/** Where a plan stands. A day has at most one committed plan. */
public enum PlanStatus {
    DRAFT,
    COMMITTED,
    /** Committed once, and since replaced by another plan or by history. */
    SUPERSEDED;

    @JsonValue
    public String code() {
        return Codes.of(this);
    }
}
