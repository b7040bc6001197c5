package org.territorydispatch.depots;

import java.util.Locale;

/** What an id that a user chose stands for. */
public enum IdKind {
    DRIVER,
    CELL;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
