package org.territorydispatch.tables;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * How a field is recognised within a longer header, such as {@code USER_LONG}.
 *
 * @param hints words of which the header holds one
 * @param others words that show the header to be about something else, as in {@code depot_lat}
 * @param asides words that make it a poor choice, as in {@code Order date}: only a required field settles for it
 */
record Guess(Set<String> hints, Set<String> others, Set<String> asides) {
    static final Guess NONE = new Guess(Set.of(), Set.of(), Set.of());

    boolean isHintedBy(List<String> words) {
        return !Collections.disjoint(hints, words);
    }

    boolean rulesOut(List<String> words, boolean required) {
        return !Collections.disjoint(others, words) || !required && !Collections.disjoint(asides, words);
    }
}
