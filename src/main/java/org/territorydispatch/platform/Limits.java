package org.territorydispatch.platform;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;

/** The value of each {@link Limit} on this instance. */
public final class Limits {
    public static final Limits DEFAULTS = new Limits(Map.of());

    private final Map<Limit, Long> adjusted;

    private Limits(Map<Limit, Long> adjusted) {
        this.adjusted = adjusted;
    }

    static Limits from(Environment environment) {
        Limits limits = DEFAULTS;
        for (Limit limit : Limit.values()) {
            String property =
                    "dispatch.limits." + limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
            limits = limits.with(
                    limit, Binder.get(environment).bind(property, Long.class).orElse(limit.byDefault));
        }
        return limits;
    }

    public Limits with(Limit limit, long value) {
        if (value < 1) {
            throw new SetupException("%s is %d.".formatted(limit.setting(), value), "Set it to 1 or more.");
        }
        Map<Limit, Long> changed = new HashMap<>(adjusted);
        changed.put(limit, value);
        return new Limits(changed);
    }

    public long of(Limit limit) {
        return adjusted.getOrDefault(limit, limit.byDefault);
    }

    /** Refuses an amount above the limit, naming the limit and its setting. */
    public void check(Limit limit, String where, double amount) {
        if (amount > of(limit)) {
            String shown = amount == Math.rint(amount) && amount < 1e15 ? Long.toString((long) amount) : "" + amount;
            throw refusal(limit, where, shown + " is over");
        }
    }

    /** The refusal for a stream that has passed the limit, and whose whole size is not known. */
    public Problem exceeded(Limit limit, String where) {
        return refusal(limit, where, "This is over");
    }

    private Problem refusal(Limit limit, String where, String opening) {
        String mend = limit.status == HttpStatus.TOO_MANY_REQUESTS ? "Try again shortly" : "Stay within it";
        return Problem.at(
                limit.status,
                where,
                "%s the limit of %d %s. %s, or have the operator raise %s."
                        .formatted(opening, of(limit), limit.counts, mend, limit.setting()));
    }
}
