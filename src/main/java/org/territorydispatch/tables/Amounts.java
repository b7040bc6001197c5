package org.territorydispatch.tables;

import java.util.Map;

/** A row's numbers by name, such as its kilograms and its cubic metres, in the file's order. */
public record Amounts(Map<String, Double> byName) {
    /** The most names in one row. */
    public static final int MOST = 20;
}
