package org.territorydispatch.tables;

import java.util.Collection;
import java.util.Comparator;

/** Finds the name that a user most likely meant. */
final class Spelling {
    private Spelling() {}

    static String nearest(String given, Collection<String> known) {
        String key = Header.key(Samples.shorten(given));
        return known.stream()
                .min(Comparator.comparingInt(name -> edits(key, Header.key(name))))
                .orElseThrow();
    }

    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        java.util.Arrays.setAll(row, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
