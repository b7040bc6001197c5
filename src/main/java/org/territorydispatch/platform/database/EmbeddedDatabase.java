package org.territorydispatch.platform.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.SetupException;

/**
 * A real PostgreSQL in the home folder. The library that starts it is made for tests and by default loses data and
 * trusts every local user, so each of those defaults is overridden here.
 */
public final class EmbeddedDatabase implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String MAJOR_VERSION = "17";
    private static final String DATA = "postgres";
    private static final String PASSWORD = "postgres.password";
    private static final String SERVER_LOG = "postgres.log";
    private static final Map<String, String> SETTINGS = Map.ofEntries(
            Map.entry("fsync", "on"),
            Map.entry("synchronous_commit", "on"),
            Map.entry("listen_addresses", "127.0.0.1"),
            Map.entry("unix_socket_directories", ""),
            Map.entry("timezone", "UTC"),
            Map.entry("max_connections", "300"),
            Map.entry("log_checkpoints", "off"),
            // The detail of an error quotes the failing row, which may hold a name and an address.
            Map.entry("log_error_verbosity", "terse"));

    private final Home home;
    private final Path data;
    private final Path binaries;
    private final FileChannel lock;
    private final int port;
    private final DatabaseLogin login;
    private @Nullable Closeable server;

    private EmbeddedDatabase(Home home, Path binaries, FileChannel lock) throws IOException {
        this.home = home;
        this.data = home.folder(DATA).toRealPath();
        this.binaries = binaries;
        this.lock = lock;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = socket.getLocalPort();
        }
        this.login = login(home, port);
    }

    static EmbeddedDatabase start(Home home) throws IOException {
        return start(home, home.folder("postgres-programs"));
    }

    /** Starts the server of this home, making its database on first use. The programs are unpacked into binaries. */
    public static EmbeddedDatabase start(Home home, Path binaries) throws IOException {
        FileChannel lock = lock(home);
        try {
            var database = new EmbeddedDatabase(home, binaries, lock);
            database.checkVersion();
            database.launch();
            return database;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The login of the server that is running on this home, whoever started it. */
    static Optional<DatabaseLogin> running(Home home) throws IOException {
        Optional<Postmaster> running = Postmaster.of(home.folder(DATA).toRealPath());
        return running.isEmpty()
                ? Optional.empty()
                : Optional.of(login(home, running.get().port()));
    }

    public DatabaseLogin login() {
        return login;
    }

    private static FileChannel lock(Home home) throws IOException {
        FileChannel channel = FileChannel.open(
                home.folder(DATA).resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            LOG.debug("This process holds the lock already", heldByThisProcess);
        }
        channel.close();
        throw new SetupException(
                "Another instance is using %s.".formatted(home.path()),
                "Stop it, or give this one its own DISPATCH_HOME. Instances that share data need SPRING_DATASOURCE_URL.");
    }

    private static DatabaseLogin login(Home home, int port) throws IOException {
        Path file = home.path().resolve(PASSWORD);
        if (!Files.exists(home.folder(DATA).resolve("PG_VERSION"))) {
            byte[] secret = new byte[24];
            new SecureRandom().nextBytes(secret);
            Files.writeString(
                    file,
                    HexFormat.of().formatHex(secret),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
        } else if (!Files.exists(file)) {
            throw new SetupException(
                    "The database's password file %s is missing.".formatted(file),
                    "Put it back, or restore a backup into a new DISPATCH_HOME.");
        }
        String url = "jdbc:postgresql://127.0.0.1:%d/postgres".formatted(port);
        return new DatabaseLogin(url, "postgres", Files.readString(file).strip());
    }

    private void checkVersion() throws IOException {
        Path file = data.resolve("PG_VERSION");
        String found = Files.exists(file) ? Files.readString(file).strip() : MAJOR_VERSION;
        if (!found.equals(MAJOR_VERSION)) {
            throw new SetupException(
                    "%s was written by PostgreSQL %s, and this release has %s.".formatted(data, found, MAJOR_VERSION),
                    "Make a backup with the release that wrote it, and restore that into a new DISPATCH_HOME.");
        }
    }

    private synchronized void launch() throws IOException {
        Postmaster.clearLeftOver(data);
        Path logFile = home.path().resolve(SERVER_LOG);
        var log = ProcessBuilder.Redirect.appendTo(logFile.toFile());
        var creation = Map.of(
                "auth", "scram-sha-256", "pwfile", home.path().resolve(PASSWORD).toString(), "locale", "C");
        Map<String, String> settings = new HashMap<>(SETTINGS);
        settings.put("port", Integer.toString(port));
        try {
            server = UnprivilegedServer.isNeededFor(data)
                    ? UnprivilegedServer.start(data, binaries, log, creation, settings)
                    : startByLibrary(log, creation);
            checkDataDirectory();
        } catch (IOException | SQLException | IllegalStateException e) {
            throw new SetupException(
                    "The embedded PostgreSQL did not start: " + e.getMessage(),
                    "See %s, or set SPRING_DATASOURCE_URL to use a server of your own.".formatted(logFile));
        }
        LOG.info("Embedded PostgreSQL keeps its data in {} and listens on 127.0.0.1:{}", data, port);
    }

    private Closeable startByLibrary(ProcessBuilder.Redirect log, Map<String, String> creation) throws IOException {
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(binaries.toFile())
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofSeconds(60))
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setConnectConfig("password", login.password());
        creation.forEach(builder::setLocaleConfig);
        SETTINGS.forEach(builder::setServerConfig);
        return builder.start();
    }

    private void checkDataDirectory() throws SQLException, IOException {
        try (Connection connection = login.connect();
                ResultSet row = connection.createStatement().executeQuery("show data_directory")) {
            if (!row.next() || !Files.isSameFile(Path.of(row.getString(1)), data)) {
                throw new IOException("another server answers on port " + port);
            }
        }
    }

    /** Nobody else looks after this server, so one that has died is started again, on the same port. */
    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.SECONDS)
    synchronized void restartIfDead() throws IOException {
        if (lock.isOpen() && Postmaster.of(data).isEmpty()) {
            LOG.warn("Embedded PostgreSQL has stopped; starting it again");
            // First, because the library's stop signals whichever process the pid file names.
            Postmaster.clearLeftOver(data);
            stopServer();
            launch();
        }
    }

    private void stopServer() throws IOException {
        if (server != null) {
            server.close();
            server = null;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (lock) {
            stopServer();
        }
    }
}
