package org.territorydispatch.platform;

import java.util.Optional;
import java.util.UUID;

/** Reads the ids of stored results from a path, where any other text simply names nothing. */
public final class Uuids {
    private Uuids() {}

    public static Optional<UUID> parse(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }
}
