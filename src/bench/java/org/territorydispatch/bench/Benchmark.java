package org.territorydispatch.bench;

/** One measurement, which prints its table as it stands in the docs. */
public interface Benchmark {
    void run(Settings settings) throws Exception;
}
