package org.territorydispatch.demand;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A digest that is equal for two spellings of an address which differ only in case, spaces, commas and full stops.
 * Hyphens and slashes count, since 1-3 and 1/3 can be two houses. Keys are stored, so the rule must not change.
 */
record AddressKey(UUID digest) {
    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z},.]+");

    static AddressKey of(String address) {
        String folded = Normalizer.normalize(address, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String words = GAPS.matcher(folded).replaceAll(" ").strip();
        return new AddressKey(UUID.nameUUIDFromBytes(words.getBytes(StandardCharsets.UTF_8)));
    }
}
