package org.territorydispatch.bench;

import java.nio.file.Path;
import java.util.List;

/**
 * What the command line asked for.
 *
 * @param data the folder of public data
 * @param quick whether to run a smaller, rougher version
 * @param only the instances or cases to keep; empty keeps all
 */
public record Settings(Path data, boolean quick, List<String> only) {
    public boolean includes(String instance) {
        return only.isEmpty() || only.stream().anyMatch(instance::startsWith);
    }
}
