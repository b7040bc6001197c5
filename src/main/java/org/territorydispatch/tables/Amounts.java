package org.territorydispatch.tables;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A row's numbers by name, such as its kilograms and its cubic metres, in the file's order. */
public record Amounts(Map<String, Double> byName) {
    /** The most names in one row. */
    public static final int MOST = 20;

    Map<String, Double> spelledAs(Set<String> known) {
        if (known.containsAll(byName.keySet())) {
            return byName;
        }
        var spelled = new LinkedHashMap<String, Double>();
        byName.forEach((name, amount) -> spelled.putIfAbsent(
                known.contains(name)
                        ? name
                        : known.stream()
                                .filter(name::equalsIgnoreCase)
                                .sorted()
                                .findFirst()
                                .orElse(name),
                amount));
        return spelled;
    }
}
