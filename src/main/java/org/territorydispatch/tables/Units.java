package org.territorydispatch.tables;

import java.util.Set;
import java.util.regex.Pattern;

/** Units and formats, as a header's remark or a row under the header states them. */
final class Units {
    /** A remark that changes a column's meaning: such a column is ignored, and never read as minutes or degrees. */
    private static final Pattern OTHER = Pattern.compile("(in)?(s|secs?|seconds?|ms|h|hrs?|hours?|rad|utc|gmt)");

    private static final Pattern SECONDS =
            Pattern.compile("(in|en)?(s|se[ckg]s?|seconds?|second[ei]s?|seconden|sekunden?|segundos?)");
    private static final Pattern HOURS =
            Pattern.compile("(in|en)?(h|hrs?|hours?|std|stunden?|heures?|horas?|or[ae]|uur|uren)");
    private static final Pattern MINUTES = Pattern.compile("(in|en)?(m|mn|mins?|minut(es?|en|os?|i|en)|minuut)");
    private static final Pattern FORMAT = Pattern.compile(
            "h{1,2}mm(ss)?|([dtjg]{2}mm|mm[dtjg]{2})([yja]{2}){1,2}(hhmm(ss)?)?|[yja]{4}mm[dtjg]{2}(hhmm(ss)?)?");
    private static final Set<String> FURTHER = Names.keys("""
            deg, degree, degrees, decimal, decimal degrees, dd, Grad, Dezimalgrad, degrés, grados, gradi, graden, graus,
            WGS84, deg N, deg E, degrees north, degrees east, N, E, kg, g, t, lb, lbs, l, m3, km, pcs, pc, pieces, unit,
            units, parcels, packages, boxes, pallets, count, qty, each, ea, Stk, Stück, Pakete, colis, bultos, uds,
            unidades, colli, pz, stuks, un, Uhr, time, local time, 24h, date, ISO 8601, number, integer""");

    private Units() {}

    static boolean changesMeaning(String remark) {
        return OTHER.matcher(Names.key(remark)).matches();
    }

    /** How many minutes one of this unit is; zero if it is no unit of time. */
    static double minutesIn(String unit) {
        String key = Names.key(unit);
        if (MINUTES.matcher(key).matches()) {
            return 1;
        }
        if (HOURS.matcher(key).matches()) {
            return 60;
        }
        return SECONDS.matcher(key).matches() ? 1.0 / 60 : 0;
    }

    static boolean isUnit(String text) {
        if (text.length() > 40) {
            return false;
        }
        String key = Names.key(text);
        return key.isEmpty()
                ? text.contains("°")
                : FURTHER.contains(key) || FORMAT.matcher(key).matches() || minutesIn(key) > 0;
    }
}
