package org.territorydispatch.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.territorydispatch.platform.InputError;

/** The rows that {@code ?skipBadRows=true} left out, each once. Keeps the first 10,000 and counts the rest. */
final class SkippedRows {
    private static final int KEPT = 10_000;
    private static final int FAULTS_A_ROW = 5;

    private final List<InputError> first = new ArrayList<>();
    private long count;

    /** @param faults of one row, at least one */
    void add(List<InputError> faults) {
        if (count++ < KEPT) {
            String further = faults.stream()
                    .skip(1)
                    .limit(FAULTS_A_ROW - 1)
                    .map(fault -> " Also " + fault.where() + ": " + fault.message())
                    .collect(Collectors.joining());
            first.add(new InputError(faults.get(0).where(), faults.get(0).message() + further));
        }
    }

    List<InputError> list() {
        var all = new ArrayList<>(first);
        if (count > KEPT) {
            all.add(new InputError("body", "%d more rows were left out.".formatted(count - KEPT)));
        }
        return all;
    }
}
