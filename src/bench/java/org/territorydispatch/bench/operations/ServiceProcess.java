package org.territorydispatch.bench.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import org.territorydispatch.TerritoryDispatch;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.database.EmbeddedDatabase;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.TestDatabase;

/** The service in a process of its own, on a free loopback port and with a home that is removed afterwards. */
public final class ServiceProcess implements AutoCloseable {
    private static final Duration START_WAIT = Duration.ofMinutes(3);

    private final Path home = Files.createTempDirectory("territory-dispatch-bench");
    private final ProcessBuilder command;
    private final Api api;
    private final boolean embedded;
    private volatile Process process;

    private ServiceProcess(Map<String, String> settings, List<String> jvmOptions) throws IOException {
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        api = new Api(port);
        embedded = !settings.containsKey("SPRING_DATASOURCE_URL");
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(jvmOptions);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), TerritoryDispatch.class.getName()));
        command = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        home.resolve("service.log").toFile()));
        // The caller's own settings could point it at a database in use.
        command.environment().keySet().removeIf(name -> name.matches("(DISPATCH|SPRING|SERVER)_.*"));
        command.environment().putAll(settings);
        command.environment().putAll(Map.of("DISPATCH_HOME", home.toString(), "SERVER_PORT", Integer.toString(port)));
    }

    /** Starts it with these environment variables, and returns once it is ready. */
    public static ServiceProcess start(Map<String, String> settings, String... jvmOptions)
            throws IOException, InterruptedException {
        var service = new ServiceProcess(settings, List.of(jvmOptions));
        try {
            service.restart();
            return service;
        } catch (IOException | RuntimeException e) {
            service.close();
            throw e;
        }
    }

    public Api api() {
        return api;
    }

    public String log() throws IOException {
        return Files.readString(home.resolve("service.log"));
    }

    /** Starts it again on the same home and port, and returns once it is ready. */
    public void restart() throws IOException, InterruptedException {
        process = command.start();
        Instant deadline = Instant.now().plus(START_WAIT);
        while (!isReady()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new IOException("The service did not start:\n" + log());
            }
            Thread.sleep(100);
        }
    }

    private boolean isReady() {
        try {
            return api.root("/actuator/health").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    /** {@code kill -9} */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** SIGTERM, waiting for the exit. */
    public void terminate() {
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() throws IOException {
        if (process != null && process.isAlive()) {
            terminate();
        }
        if (embedded && Files.exists(home.resolve("postgres/postmaster.pid"))) {
            // Starting on the home stops the server that a killed service left behind.
            EmbeddedDatabase.start(new Home(home), TestDatabase.PROGRAMS).close();
        }
        FileSystemUtils.deleteRecursively(home);
    }
}
