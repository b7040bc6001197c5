package org.territorydispatch.bench;

import java.nio.file.Path;
import java.util.List;

/**
 * What the command line asked for.
 *
 * @param data the folder of public data
 * @param quick whether to run a smaller, rougher version
 * @param only the instances or cases to keep; empty keeps all
 * @param seed for the search on public instances, and for the cells, design and plans of {@code policies}
 */
public record Settings(Path data, boolean quick, List<String> only, long seed) {
    public Settings(Path data, boolean quick, List<String> only) {
        this(data, quick, only, 1);
    }

    public boolean includes(String instance) {
        return only.isEmpty() || only.stream().anyMatch(instance::startsWith);
    }
}
