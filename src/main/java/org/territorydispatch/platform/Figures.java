package org.territorydispatch.platform;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** How the API rounds its numbers and words its lists. */
public final class Figures {
    private static final int NAMES_SHOWN = 10;

    private Figures() {}

    /** Minutes or kilometres. */
    public static double amount(double value) {
        return rounded(value, 1e3);
    }

    /** A level, a share or a load. */
    public static double fine(double value) {
        return rounded(value, 1e6);
    }

    /** A number for a sentence: one decimal, or two digits if it is under 1. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return "unlimited";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int decimals = Math.max(1, exact.scale() - exact.precision() + 2);
        return exact.setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The first few ids in quotes, and how many more there are. */
    public static String names(Collection<String> ids) {
        String shown = ids.stream().limit(NAMES_SHOWN).map(Problem::quote).collect(Collectors.joining(", "));
        return ids.size() > NAMES_SHOWN ? "%s and %d more".formatted(shown, ids.size() - NAMES_SHOWN) : shown;
    }

    private static double rounded(double value, double scale) {
        // Adding zero turns -0.0 into 0.0.
        return Math.rint(value * scale) / scale + 0.0;
    }
}
