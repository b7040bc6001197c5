package org.territorydispatch.plans;

import java.util.Locale;

/** The spelling of constants on the wire: {@code NO_CORE} is {@code no-core}. */
final class Codes {
    private Codes() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
