package org.territorydispatch.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Brings the names of columns into the forms in which they are compared. */
final class Names {
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern WORD_BREAK =
            Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern REMARK = Pattern.compile("(.+?)[(\\[](.*)[)\\]]");
    private static final Set<String> LINKS =
            Set.of("of", "the", "in", "d", "de", "du", "des", "del", "della", "di", "do", "da", "la", "l", "der");

    private Names() {}

    /** A header apart from its remark: "Service (min)" is "Service " and "min". Without one, the remark is empty. */
    record Remarked(String name, String remark) {}

    /** A name without its case, accents, spaces and punctuation. */
    static String key(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        return NOT_LETTERS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The keys of a list of names with commas between them. */
    static Set<String> keys(String names) {
        return Arrays.stream(names.split(",")).map(Names::key).collect(Collectors.toUnmodifiableSet());
    }

    /** The key of the name without words such as "of", so that "Heure de début" and "Heure début" are one. */
    static String shortKey(String name) {
        return Arrays.stream(name.split("[\\s_'’-]+"))
                .map(Names::key)
                .filter(word -> !LINKS.contains(word))
                .collect(Collectors.joining());
    }

    /** As {@link #key}, but a name of punctuation alone, such as "#", stays itself. */
    static String identity(String name) {
        String key = key(name);
        return key.isEmpty() ? name.strip() : key;
    }

    /** The words of "dstLat" or "USER_LONG", in lower case and without accents. */
    static List<String> words(String name) {
        String plain =
                MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return WORD_BREAK
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    static Remarked remarked(String header) {
        Matcher match = REMARK.matcher(Numbers.tidy(header));
        return match.matches() ? new Remarked(match.group(1), match.group(2)) : new Remarked(header, "");
    }
}
