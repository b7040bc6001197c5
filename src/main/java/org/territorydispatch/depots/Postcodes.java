package org.territorydispatch.depots;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Full postcodes, which name a house or a street and so are too small to be cells. */
public final class Postcodes {
    /** In each form, the first group is the district. */
    private static final List<Pattern> FORMS = Stream.of(
                    // United States 35010-1001, Brazil 01310-100
                    "(\\d{5})(?:[- ]?\\d{4}|-\\d{3})",
                    // United Kingdom SW1A 1AA
                    "([A-Z]{1,2}\\d[A-Z\\d]?) *\\d[A-Z]{2}",
                    // Netherlands 1012 AB, Portugal 1000-001
                    "([1-9]\\d{3})(?: *[A-Z]{2}|-\\d{3})",
                    // Canada K1A 0B1
                    "([A-Z]\\d[A-Z])[- ]?\\d[A-Z]\\d",
                    // Ireland D02 X285
                    "([AC-FHKNPRTV-Y]\\d{2}|D6W) ?[AC-FHKNPRTV-Y][\\dAC-FHKNPRTV-Y]{3}",
                    // Argentina C1425DKF
                    "([A-Z]\\d{4})[A-Z]{3}",
                    // Japan 100-0001
                    "(\\d{3})-\\d{4}")
            .map(Pattern::compile)
            .toList();

    private static final Pattern DASH = Pattern.compile("\\p{Pd}");

    private Postcodes() {}

    public static boolean isFull(String name) {
        return !district(name).equals(name);
    }

    /** The district of a full postcode, in capitals. Any other name is returned as it is. */
    public static String district(String name) {
        String plain = DASH.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("-")
                .strip()
                .toUpperCase(Locale.ROOT);
        for (Pattern form : FORMS) {
            Matcher code = form.matcher(plain);
            if (code.matches()) {
                return code.group(1);
            }
        }
        return name;
    }
}
