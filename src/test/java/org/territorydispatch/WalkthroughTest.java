package org.territorydispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.testing.ServiceTest;

/** Runs the walk-through's own commands, changing only the port and the depot's id, and checks what it says they print. */
class WalkthroughTest extends ServiceTest {
    private static final Path PAGE = Path.of("README.md");
    private static final String ADDRESS = "http://127.0.0.1:8080";
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\\n(.*?)```", Pattern.DOTALL);
    /** Starts a comment that quotes part of a command's output. */
    private static final String PRINTS = "# prints ";

    @Test
    void theCommandsWorkAndPrintWhatThePageSays(@TempDir Path folder) throws IOException, InterruptedException {
        String script = SHELL_BLOCK
                .matcher(Files.readString(PAGE).replace("\r\n", "\n"))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("curl "))
                .collect(Collectors.joining());
        assertThat(script).contains(ADDRESS, "/commit");
        String local = script.replace(ADDRESS, api.url()).replace("/depots/north", "/depots/" + newDepotId());
        Path output = folder.resolve("output");

        var shell =
                new ProcessBuilder("sh", "-ec", local).redirectErrorStream(true).redirectOutput(output.toFile());
        shell.environment().put("no_proxy", "127.0.0.1");
        Process process = shell.start();

        assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        String printed = Files.readString(output);
        assertThat(process.exitValue()).as(printed).isZero();
        List<String> promised = script.lines()
                .filter(line -> line.startsWith(PRINTS))
                .flatMap(line -> Pattern.compile(" *… *").splitAsStream(line.substring(PRINTS.length())))
                .filter(part -> !part.isEmpty())
                .toList();
        assertThat(printed).doesNotContain("\"detail\"", "\"failed\"").containsSubsequence(promised);
    }
}
