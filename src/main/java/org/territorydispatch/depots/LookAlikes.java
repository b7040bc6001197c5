package org.territorydispatch.depots;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/** Finds ids that differ only in case, spaces, invisible characters, dashes or Unicode form. */
final class LookAlikes {
    private static final int GROUPS_SHOWN = 10;
    private static final int IDS_SHOWN = 10;
    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");
    private static final Pattern DASH = Pattern.compile("\\p{Pd}");
    /** Characters that a reader cannot tell from a plain space, from nothing, or from part of a letter. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Z}\\p{Cf}\\u0300-\\u036f&&[^ ]]");

    private LookAlikes() {}

    /** The sets of two or more ids that look alike, each sorted. */
    static List<List<String>> groups(Collection<String> ids) {
        return new TreeSet<>(ids)
                .stream()
                        .collect(Collectors.groupingBy(LookAlikes::key, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .filter(group -> group.size() > 1)
                        .toList();
    }

    /** A warning if any of the ids just sent looks like another of them, or like one that the depot has. */
    static Stream<Warning> warning(String depotId, IdKind kind, Set<String> sent, Collection<String> known) {
        List<List<String>> groups = groups(
                        Stream.concat(sent.stream(), known.stream()).toList())
                .stream()
                .filter(group -> group.stream().anyMatch(sent::contains))
                .toList();
        if (groups.isEmpty()) {
            return Stream.empty();
        }
        String listed = groups.stream()
                .limit(GROUPS_SHOWN)
                .map(group ->
                        group.stream().limit(IDS_SHOWN).map(LookAlikes::shown).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
        String more = groups.size() > GROUPS_SHOWN ? "; and %d more".formatted(groups.size() - GROUPS_SHOWN) : "";
        return Stream.of(new Warning(
                "look-alike-%ss".formatted(kind.word()),
                ("These ids look alike, but each is a %1$s of its own: %2$s%3$s. To make one of several, POST"
                                + " /api/v1/depots/%4$s/%1$ss/merge with {\"into\": the id to keep, \"ids\": [the others]}.")
                        .formatted(kind.word(), listed, more, depotId)));
    }

    private static String key(String id) {
        String plain =
                IGNORED.matcher(Normalizer.normalize(id, Normalizer.Form.NFKC)).replaceAll("");
        // Going through capitals also joins ß with ss, and both Greek sigmas. The Turkish İ leaves its dot behind.
        return DASH.matcher(plain)
                .replaceAll("-")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace("i\u0307", "i");
    }

    /** In quotes, with the characters that cannot be seen written as JSON writes them. */
    private static String shown(String id) {
        return UNSEEN.matcher(Problem.quote(id))
                .replaceAll(found ->
                        found.group().chars().mapToObj("\\\\u%04x"::formatted).collect(Collectors.joining()));
    }
}
