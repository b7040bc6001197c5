package org.territorydispatch.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.impl.driver.Driver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Formats, type-checks and lints the page with nothing installed: the tools are WebJars, and Node is Playwright's. */
class PageSourceTest {
    private static final String PAGE = "src/main/resources/static";
    private static final String SETTINGS = "src/test/page";
    private static final int MOST_LINES = 450;

    @TempDir
    Path tools;

    @Test
    void isFormatted() throws Exception {
        String mode = Boolean.getBoolean("page.format") ? "--write" : "--check";
        run(
                "Mend it with ./mvnw test -Dtest=PageSourceTest -Dpage.format",
                unpack("prettier").resolve("bin/prettier.cjs"),
                List.of(mode, "--config", SETTINGS + "/prettier.json", "--end-of-line", "auto", PAGE, SETTINGS));
    }

    @Test
    void hasSoundTypesAndNothingUnused() throws Exception {
        run("TypeScript's checker", unpack("typescript").resolve("bin/tsc"), List.of("--project", SETTINGS));
    }

    @Test
    void neverParsesTextAsMarkupAndKeepsFilesSmall() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(PAGE))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                assertThat(source)
                        .as("%s", file)
                        .doesNotContainPattern("(inner|outer|insertAdjacent)HTML|DOMParser|document\\.write|\\beval\\(")
                        .doesNotContainPattern("<style|\\sstyle=|\\son[a-z]+=|<script(?![^>]*\\ssrc=)");
                assertThat(source.lines().count()).as("lines of %s", file).isLessThanOrEqualTo(MOST_LINES);
            }
        }
    }

    private Path unpack(String webJar) throws IOException {
        String pattern = "classpath*:META-INF/resources/webjars/" + webJar + "/**/*";
        for (Resource resource : new PathMatchingResourcePatternResolver().getResources(pattern)) {
            if (resource.isReadable()) {
                Path file = tools.resolve(
                        resource.getURL().toString().replaceFirst(".*!/META-INF/resources/webjars/[^/]+/[^/]+/", ""));
                Files.createDirectories(file.getParent());
                try (InputStream content = resource.getInputStream()) {
                    Files.copy(content, file);
                }
            }
        }
        return tools;
    }

    private static void run(String description, Path script, List<String> arguments) throws Exception {
        String node = Driver.ensureDriverInstalled(Map.of(), false)
                .createProcessBuilder()
                .command()
                .get(0);
        var command = new ArrayList<>(List.of(node, script.toString()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", description, output).isZero();
    }
}
