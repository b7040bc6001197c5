package org.territorydispatch.jobs;

import java.util.Locale;

/** Each lane has a queue and workers of its own, so that urgent work never waits behind slow work. */
public enum Lane {
    /** A day's routes, which vans are waiting for. */
    PLANS,
    /** Cells and core areas. */
    DESIGNS,
    /** Simulations and other analyses. */
    STUDIES;

    /** Plans get every worker; the other lanes run beside them with half as many each. */
    int workers(int configured) {
        return this == PLANS ? configured : (configured + 1) / 2;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String table() {
        return "queue_" + label();
    }
}
