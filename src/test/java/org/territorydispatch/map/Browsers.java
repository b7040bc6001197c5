package org.territorydispatch.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Starts the browser of a test class. */
final class Browsers {
    static final int WAIT_MILLIS = 30_000;

    private Browsers() {}

    /** With no browser, the class is left out, saying so. In CI that is a failure. */
    static Chromium startOrSkip(Class<?> test) {
        Optional<Path> program = Chromium.find();
        if (program.isEmpty()) {
            assertThat(System.getenv("CI"))
                    .as("CI needs a browser. " + Chromium.HOW_TO_GET)
                    .isNotEqualTo("true");
            // Maven keeps System.out in a file.
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
                    .printf(
                            "No browser found, so the browser test (%s) is left out. %s%n",
                            test.getSimpleName(), Chromium.HOW_TO_GET);
            Assumptions.abort("No browser");
        }
        PlaywrightAssertions.setDefaultAssertionTimeout(WAIT_MILLIS);
        return new Chromium(program.orElseThrow());
    }
}
