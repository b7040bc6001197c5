package org.territorydispatch.platform;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a user most likely meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 60;

    private Spelling() {}

    /** The nearest of the known names, of which there is at least one, whatever the case, spaces and underscores. */
    public static String nearest(String written, Collection<String> known) {
        String key = key(written);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(key, key(name))))
                .orElseThrow();
    }

    /** A sentence such as {@code Did you mean "cell"?} after a space; empty if no known name is close. */
    public static String suggestion(String written, Collection<String> known) {
        String key = key(written);
        return known.stream()
                .filter(name -> isClose(key, key(name)))
                .min(Comparator.comparingInt(name -> distance(key, key(name))))
                .map(" Did you mean \"%s\"?"::formatted)
                .orElse("");
    }

    /** One slip in four letters, two neighbours exchanged, or a name that is a fair start of the other. */
    private static boolean isClose(String written, String name) {
        int shorter = Math.min(written.length(), name.length());
        int longer = Math.max(written.length(), name.length());
        if (name.startsWith(written) || written.startsWith(name)) {
            return longer - shorter <= 1 || shorter >= 4;
        }
        int distance = distance(written, name);
        boolean sameLetters = Arrays.equals(
                written.chars().sorted().toArray(), name.chars().sorted().toArray());
        return distance <= Math.max(longer >= 3 ? 1 : 0, longer / 4) || distance == 2 && sameLetters;
    }

    private static String key(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _-]", "");
    }

    /** The edit distance, except that a name which starts the other ("timeLimit") is as near as one slip. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return to.startsWith(from) || from.startsWith(to) ? Math.min(1, row[to.length()]) : row[to.length()];
    }
}
