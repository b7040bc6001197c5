package org.territorydispatch.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.territorydispatch.platform.database.DatabaseLogin;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.TestDatabase;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes the files of {@link Release} anew: {@code ./mvnw test -Dtest=RecordReleaseTest -Dreleased.jar=FILE} */
@EnabledIfSystemProperty(named = "released.jar", matches = ".+")
class RecordReleaseTest {
    private final String jar = System.getProperty("released.jar");

    @TempDir
    Path folder;

    @Test
    void listThePublicClasses() throws Exception {
        Path unpacked = folder.resolve("unpacked");
        run(List.of("-Djarmode=tools", "-jar", jar, "extract", "--destination", unpacked.toString()));
        Path classes = unpacked.resolve(Path.of(jar).getFileName());
        List<String> lines = new ArrayList<>();
        try (var zip = new ZipFile(classes.toFile());
                var loader =
                        new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (String file : zip.stream().map(ZipEntry::getName).sorted().toList()) {
                if (file.endsWith(".class")) {
                    Class<?> type = loader.loadClass(file.replace(".class", "").replace('/', '.'));
                    if (PublicApi.includes(type)) {
                        lines.add(type.getName().replace(PublicApi.PACKAGE, ""));
                        PublicApi.of(type).forEach(member -> lines.add("  " + member));
                    }
                }
            }
        }
        assertThat(lines).isNotEmpty();
        Files.write(Release.CLASSES, lines);
    }

    @Test
    void recordADatabase() throws Exception {
        DatabaseLogin database = TestDatabase.create();
        Map<String, JsonNode> answers = serve(database, 2, api -> new MadeUpDepots(api).fillAndRead());
        List<Release.QueuedJob> queued = serve(database, 0, api -> new MadeUpDepots(api).queueJobs());
        Files.deleteIfExists(Release.BACKUP);
        run(options(database, "--backup=" + Release.BACKUP));
        Map<String, Integer> migrations = new LinkedHashMap<>();
        JdbcClient.create(new DriverManagerDataSource(database.url(), database.user(), database.password()))
                .sql("select version, checksum from flyway_schema_history order by installed_rank")
                .query(row -> {
                    migrations.put(row.getString(1), row.getInt(2));
                });
        // A line for each answer keeps the file small, and a change to it readable.
        String text = JsonMapper.shared().writeValueAsString(new Release(migrations, answers, queued));
        Files.writeString(Release.ANSWERS, text.replaceAll("(\"/api/v1/[^\"]*\":|\"queued\":)", "\n$1") + "\n");
    }

    private <T> T serve(DatabaseLogin database, int workers, Function<Api, T> work) throws Exception {
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        Process service = start(options(database, "--server.port=" + port, "--dispatch.workers=" + workers));
        try {
            var api = new Api(port);
            await().atMost(Duration.ofMinutes(3))
                    .pollInterval(Duration.ofSeconds(1))
                    .ignoreExceptions()
                    .until(() -> api.root("/actuator/health").status() == 200);
            return work.apply(api);
        } finally {
            service.destroy();
            service.waitFor();
        }
    }

    private List<String> options(DatabaseLogin database, String... more) {
        return Stream.of(
                        List.of("-jar", jar, "--dispatch.home=" + folder.resolve("home")),
                        TestDatabase.options(database),
                        List.of(more))
                .flatMap(List::stream)
                .toList();
    }

    private static void run(List<String> arguments) throws IOException, InterruptedException {
        assertThat(start(arguments).waitFor()).as("%s", arguments).isZero();
    }

    private static Process start(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "released-jar.log").toFile())
                .start();
    }
}
