package org.territorydispatch.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.database.DatabaseLogin;
import org.territorydispatch.platform.database.EmbeddedDatabase;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One PostgreSQL for all tests in this JVM: a container where a local Docker engine answers, else the embedded one. */
public final class TestDatabase {
    /** Unpacking the server's programs takes seconds, so test runs share them. */
    public static final Path PROGRAMS = Path.of("target", "postgres-programs").toAbsolutePath();

    private static final AtomicInteger CREATED = new AtomicInteger();
    private static DatabaseLogin server;

    private TestDatabase() {}

    /** A new, empty database on that server. */
    public static synchronized DatabaseLogin create() {
        String name = "test_" + CREATED.incrementAndGet();
        try {
            if (server == null) {
                server = dockerAnswers() ? container() : embedded();
            }
            try (Connection connection = server.connect()) {
                connection.createStatement().execute("create database " + name);
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("No database for the tests", e);
        }
        return new DatabaseLogin(
                server.url().replaceFirst("/postgres\\b(?!ql)", "/" + name), server.user(), server.password());
    }

    /** The command-line options that give a service this database. */
    public static List<String> options(DatabaseLogin database) {
        return List.of(
                "--spring.datasource.url=" + database.url(),
                "--spring.datasource.username=" + database.user(),
                "--spring.datasource.password=" + database.password());
    }

    /** A folder that is removed when the JVM ends, after every application context has closed. */
    public static Path temporaryFolder(Consumer<Path> beforeRemoval) throws IOException {
        Path folder = Files.createTempDirectory("territory-dispatch-test");
        SpringApplication.getShutdownHandlers().add(() -> {
            beforeRemoval.accept(folder);
            FileSystemUtils.deleteRecursively(folder.toFile());
        });
        return folder;
    }

    private static DatabaseLogin embedded() throws IOException {
        var running = new AtomicReference<EmbeddedDatabase>();
        Path home = temporaryFolder(folder -> IOUtils.closeQuietly(running.get()));
        running.set(EmbeddedDatabase.start(new Home(home), PROGRAMS));
        return running.get().login();
    }

    private static DatabaseLogin container() {
        var container = new PostgreSQLContainer("postgres:17").withDatabaseName("postgres");
        container.start();
        return new DatabaseLogin(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    /** Testcontainers is asked only where the local engine's socket exists, since its own search is slow. */
    private static boolean dockerAnswers() {
        String host = System.getenv().getOrDefault("DOCKER_HOST", "unix:///var/run/docker.sock");
        return host.startsWith("unix://")
                && Files.isWritable(Path.of(host.substring("unix://".length())))
                && DockerClientFactory.instance().isDockerAvailable();
    }
}
