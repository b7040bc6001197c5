package org.territorydispatch.bench.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.territorydispatch.bench.instances.Instance.Rounding;

/** A row of a folder's {@code best-known.csv}, whose columns are instance, cost and rounding. */
record BestKnown(Path folder, String name, double cost, Rounding rounding) {

    static List<BestKnown> listedIn(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("best-known.csv")).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split(","))
                .map(row -> new BestKnown(folder, row[0], Double.parseDouble(row[1]), Rounding.named(row[2])))
                .toList();
    }

    /** The instance's file, with the first of these endings that exists. */
    Path file(String... endings) throws IOException {
        return Stream.of(endings)
                .map(ending -> folder.resolve(name + ending))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new IOException("%s has no file for %s".formatted(folder, name)));
    }
}
