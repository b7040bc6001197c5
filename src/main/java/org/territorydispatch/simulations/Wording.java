package org.territorydispatch.simulations;

import org.territorydispatch.platform.Figures;

/** Differences as the results' sentences give them. */
final class Wording {
    private Wording() {}

    /** Such as "12 minutes less" for a saving of 12. */
    static String lessOrMore(double saved, String unit) {
        return "%s %s %s"
                .formatted(Figures.plain(Math.round(10 * Math.abs(saved)) / 10.0), unit, saved > 0 ? "less" : "more");
    }

    /** What an absence does to a day. */
    static String absence(double extraMinutes, double extraOvertimeMinutes, double extraUnassigned) {
        if (extraUnassigned > 0) {
            return "%s more stops a day are left over".formatted(Figures.plain(extraUnassigned));
        }
        return "the routes take %s a day%s"
                .formatted(
                        lessOrMore(-extraMinutes, "minutes"),
                        extraOvertimeMinutes >= 1
                                ? ", with %s overtime".formatted(lessOrMore(-extraOvertimeMinutes, "minutes"))
                                : "");
    }
}
