package org.territorydispatch.tables;

import java.util.Map;

/** A row's texts by key, in the file's order. */
public record Pairs(Map<String, String> byKey) {
    /** The most keys in one row. */
    static final int MOST = 50;

    static final String TOO_MANY = "This has more than %d keys. Leave some out.".formatted(MOST);
}
