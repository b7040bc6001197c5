package org.territorydispatch.platform.web;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Hashes;
import org.territorydispatch.platform.SetupException;

/**
 * The keys of {@code DISPATCH_API_KEYS}: entries such as {@code KEY} or {@code KEY;read-only;depots=north+south},
 * between commas. Only digests are kept, and no message repeats any part of an entry.
 */
final class ApiKeys {
    private static final String DEPOTS = "depots=";

    private final Map<byte[], Access> accessByDigest = new LinkedHashMap<>();

    ApiKeys(String setting) {
        String[] entries = setting.split(",", -1);
        for (int index = 0; index < entries.length; index++) {
            if (!entries[index].isBlank()) {
                add(entries[index].strip().split("\\s*;\\s*", -1), index + 1);
            }
        }
    }

    private void add(String[] parts, int position) {
        if (!parts[0].matches("[!-~]+") || find(parts[0]).isPresent()) {
            throw malformed(position, "is empty, is given twice, or holds a space or a character outside ASCII");
        }
        boolean readOnly = false;
        Set<String> depots = new TreeSet<>();
        for (String scope : List.of(parts).subList(1, parts.length)) {
            if (scope.equals("read-only")) {
                readOnly = true;
            } else if (scope.matches(DEPOTS + "[\\w.-]+(\\+[\\w.-]+)*")) {
                depots.addAll(List.of(scope.substring(DEPOTS.length()).split("\\+")));
            } else {
                throw malformed(position, "has a scope that is not understood");
            }
        }
        accessByDigest.put(digest(parts[0]), new Access(Set.copyOf(depots), readOnly));
    }

    boolean isEmpty() {
        return accessByDigest.isEmpty();
    }

    /** Compares with every key, digest against digest, so that the time taken tells nothing about any of them. */
    Optional<Access> find(String key) {
        byte[] offered = digest(key);
        Access found = null;
        for (var entry : accessByDigest.entrySet()) {
            if (MessageDigest.isEqual(entry.getKey(), offered)) {
                found = entry.getValue();
            }
        }
        return Optional.ofNullable(found);
    }

    private static byte[] digest(String key) {
        return Hashes.sha256(key).getBytes(StandardCharsets.US_ASCII);
    }

    private static SetupException malformed(int position, String fault) {
        return new SetupException(
                "Key %d of DISPATCH_API_KEYS %s.".formatted(position, fault),
                "Write keys between commas, each as KEY, KEY;read-only or KEY;depots=north+south.");
    }
}
