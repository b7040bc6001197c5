package org.territorydispatch.platform.database;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.territorydispatch.platform.SetupException;

/**
 * The embedded server of a service that runs as root on Linux. PostgreSQL refuses to run as root, and the library's
 * way round that, {@code unshare}, is forbidden in most containers. Here {@code setpriv} runs it as the data's owner.
 */
final class UnprivilegedServer implements Closeable {
    private static final String UID = "unix:uid";
    private static final int ROOT = 0;
    private static final int NOBODY = 65534;

    private final Path data;
    private final ProcessBuilder.Redirect log;
    private final int user;
    private final Path programs;

    private UnprivilegedServer(Path data, Path binaries, ProcessBuilder.Redirect log) throws IOException {
        this.data = data;
        this.log = log;
        this.user = owner(data) == ROOT ? NOBODY : owner(data);
        requireSetpriv();
        this.programs = unpack(binaries).resolve("bin");
    }

    /** Under {@code unshare} the server can open only root's files, so data that has another owner comes here too. */
    static boolean isNeededFor(Path data) throws IOException {
        Path status = Path.of("/proc/self/status");
        return Files.exists(status)
                && Files.readAllLines(status).stream().anyMatch(line -> line.matches("Uid:\\s+\\d+\\s+0\\s.*"))
                && (owner(data) != ROOT || !LinuxUtils.isUnshareAvailable());
    }

    /**
     * Makes the database if there is none, and returns once the server takes connections.
     *
     * @param creation the long options of {@code initdb}
     * @param settings the server's settings; no value holds a space or a quote
     */
    static UnprivilegedServer start(
            Path data,
            Path binaries,
            ProcessBuilder.Redirect log,
            Map<String, String> creation,
            Map<String, String> settings)
            throws IOException {
        var server = new UnprivilegedServer(data, binaries, log);
        server.takeOwnership();
        if (!Files.exists(data.resolve("postgresql.conf"))) {
            List<String> options = new ArrayList<>(List.of("--username=postgres", "--encoding=UTF-8"));
            creation.forEach((name, value) -> options.add("--" + name + "=" + value));
            server.run("initdb", options);
        }
        List<String> options = new ArrayList<>(List.of("start", "--wait"));
        settings.forEach((name, value) -> options.add("--options=-c " + name + "=" + value));
        server.run("pg_ctl", options);
        return server;
    }

    @Override
    public void close() throws IOException {
        if (Postmaster.of(data).isPresent()) {
            run("pg_ctl", List.of("stop", "--wait", "--mode=fast"));
        }
    }

    private void requireSetpriv() {
        String reason;
        try {
            if (asUser(List.of("true")) == 0) {
                return;
            }
            reason = "it may not change user here";
        } catch (IOException e) {
            reason = "it is not installed";
        }
        throw new SetupException(
                "PostgreSQL does not run as root, and neither unshare nor setpriv can start it as another user (setpriv: %s)."
                        .formatted(reason),
                "Run the service as a user who is not root (in a container: --user 1000, with a DISPATCH_HOME that"
                        + " it may write), or set SPRING_DATASOURCE_URL to use a server of your own.");
    }

    /** The folder itself goes last, so that a start which is cut short here is taken up again by the next. */
    private void takeOwnership() throws IOException {
        if (owner(data) != user) {
            try (Stream<Path> files = Files.walk(data)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.setAttribute(file, UID, user, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }

    private void run(String program, List<String> options) throws IOException {
        List<String> command = new ArrayList<>(List.of(programs.resolve(program).toString(), "-D", data.toString()));
        command.addAll(options);
        if (asUser(command) != 0) {
            throw new IOException(program + " failed");
        }
    }

    /** The user keeps root's access to files, as under {@code unshare}, because the home is closed to all but root. */
    private int asUser(List<String> command) throws IOException {
        List<String> whole = new ArrayList<>(List.of(
                "setpriv",
                "--reuid=" + user,
                "--regid=" + NOBODY,
                "--clear-groups",
                "--securebits=+no_setuid_fixup",
                "--inh-caps=+dac_override",
                "--ambient-caps=+dac_override"));
        whole.addAll(command);
        try {
            return new ProcessBuilder(whole)
                    .redirectErrorStream(true)
                    .redirectOutput(log)
                    .start()
                    .waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for " + command.get(0));
        }
    }

    /** The library has no public way to unpack its programs without also starting them. */
    private static Path unpack(Path binaries) throws IOException {
        try {
            Method prepare =
                    EmbeddedPostgres.class.getDeclaredMethod("prepareBinaries", PgBinaryResolver.class, File.class);
            prepare.setAccessible(true);
            return ((File) prepare.invoke(null, DefaultPostgresBinaryResolver.INSTANCE, binaries.toFile())).toPath();
        } catch (ReflectiveOperationException e) {
            throw new IOException("its programs cannot be unpacked into " + binaries, e);
        }
    }

    private static int owner(Path file) throws IOException {
        return (Integer) Files.getAttribute(file, UID);
    }
}
