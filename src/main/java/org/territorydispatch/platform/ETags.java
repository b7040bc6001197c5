package org.territorydispatch.platform;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Entity tags and {@code If-Match} (RFC 9110), so that two writers do not overwrite each other unseen. */
public final class ETags {
    private static final int TAG_BYTES = 16;

    /** One member of the header's list: a tag in quotes, or the same without them, as a shell often leaves it. */
    private static final Pattern MEMBER = Pattern.compile("(W/)?(?:\"([^\"]*+)\"|([^\\s,\"]++))");

    private ETags() {}

    /** A strong tag, with its quotes, that changes when the text of any part does. */
    public static String of(@Nullable Object... parts) {
        MessageDigest digest = sha256();
        for (Object part : parts) {
            String text = String.valueOf(part);
            // The length keeps ("ab", "c") apart from ("a", "bc"), and null apart from "null".
            digest.update(((part == null ? -1 : text.length()) + ":" + text).getBytes(StandardCharsets.UTF_8));
        }
        return '"' + HexFormat.of().formatHex(digest.digest(), 0, TAG_BYTES) + '"';
    }

    /**
     * Refuses a write with a 412 unless its {@code If-Match} is absent or names what is stored now. Call it while
     * holding the lock that the write takes.
     *
     * @param what the thing written, as the subject of a sentence: "The roster"
     * @param current gives the present tag, or null if nothing is stored; asked only if there is a header
     */
    public static void require(@Nullable String ifMatch, String what, Supplier<@Nullable String> current) {
        if (ifMatch == null) {
            return;
        }
        String tag = current.get();
        if (tag == null) {
            throw refusal(what + " does not exist. Leave If-Match out to create it.");
        }
        if (!matches(ifMatch, tag)) {
            if (ifMatch.contains("W/" + tag)) {
                throw refusal("A weak tag never matches. Send it without the W/ that a proxy may have added: " + tag);
            }
            throw refusal(("%s has changed since it was read, or %s was never its ETag. Nothing was stored. "
                            + "GET it again, make your change to that, and send its ETag, now %s, as If-Match.")
                    .formatted(what, Problem.quote(ifMatch.replace("\"", "")), tag));
        }
    }

    /** The comparison is strong: a weak tag matches nothing. */
    private static boolean matches(String ifMatch, String tag) {
        return ifMatch.strip().equals("*")
                || MEMBER.matcher(ifMatch)
                        .results()
                        .filter(member -> member.group(1) == null)
                        .map(member -> member.group(2) == null ? member.group(3) : member.group(2))
                        .anyMatch(value -> tag.equals('"' + value + '"'));
    }

    private static Problem refusal(String message) {
        return Problem.at(HttpStatus.PRECONDITION_FAILED, "If-Match", message);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
