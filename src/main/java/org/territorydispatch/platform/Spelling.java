package org.territorydispatch.platform;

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
