package org.territorydispatch.bench.operations;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.testing.RouteFuzzer;

/** The tests' route fuzzer, for many more seeds. {@code --only=7,8} replays those seeds. */
public final class FuzzBenchmark implements Benchmark {
    private static final int PASSES = 8;

    @Override
    public void run(Settings settings) throws Exception {
        try (var service = ServiceProcess.start(Map.of(), "-Xmx1g", "-XX:TieredStopAtLevel=1")) {
            var fuzzer = new RouteFuzzer(service.api());
            List<Integer> seeds = settings.only().isEmpty()
                    ? IntStream.rangeClosed(1, settings.quick() ? 2 : 10)
                            .boxed()
                            .toList()
                    : settings.only().stream().map(Integer::valueOf).toList();
            seeds.forEach(seed -> fuzzer.run(seed, PASSES));
            new Table("Route fuzzing", "routes", "seeds", "requests", "by status", "faults")
                    .row(
                            "%d | %d | %d | %s | %d",
                            fuzzer.routes(),
                            seeds.size(),
                            fuzzer.statuses().values().stream()
                                    .mapToInt(count -> count)
                                    .sum(),
                            fuzzer.statuses(),
                            fuzzer.faults().size());
            fuzzer.faults().forEach(System.out::println);
            service.log()
                    .lines()
                    .filter(
                            line -> line.matches(
                                    ".*Unexpected failure.*|\\S+(Exception|Error).*|\\s+at org\\.territorydispatch\\.(?!platform|jobs).*"))
                    .forEach(System.err::println);
        }
    }
}
