package org.territorydispatch.tables;

import java.util.Map;

/** A row's texts by key, in the file's order. */
public record Pairs(Map<String, String> byKey) {
    /** The most keys in one row. */
    static final int MOST = 50;
}
