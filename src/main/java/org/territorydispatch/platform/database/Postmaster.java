package org.territorydispatch.platform.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A PostgreSQL server that is proven to be running on a given data folder. */
record Postmaster(ProcessHandle process, int port) {
    private static final String PID_FILE = "postmaster.pid";
    private static final int PORT_LINE = 3;
    private static final long STOP_SECONDS = 20;

    /** The pid file alone proves nothing: after a reboot, its number may belong to any process. */
    static Optional<Postmaster> of(Path data) throws IOException {
        if (!Files.exists(data.resolve(PID_FILE))) {
            return Optional.empty();
        }
        List<String> lines = Files.readAllLines(data.resolve(PID_FILE), StandardCharsets.ISO_8859_1);
        if (lines.size() <= PORT_LINE
                || !lines.get(0).matches("\\d+")
                || !lines.get(PORT_LINE).matches("\\d+")) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .filter(process -> serves(process.info(), data, lines.get(2)))
                .map(process -> new Postmaster(process, Integer.parseInt(lines.get(PORT_LINE))));
    }

    private static boolean serves(ProcessHandle.Info process, Path data, String startedEpochSecond) {
        if (!process.command().orElse("").matches(".*[/\\\\]postgres(\\.exe)?( \\(deleted\\))?")) {
            return false;
        }
        // Windows does not tell a process's arguments; there, the start time in the pid file is the proof.
        return process.arguments()
                .map(arguments -> List.of(arguments).contains(data.toString()))
                .orElseGet(() -> process.startInstant()
                        .filter(start -> Math.abs(start.getEpochSecond() - Long.parseLong(startedEpochSecond)) <= 2)
                        .isPresent());
    }

    /** Leaves the folder ready for a new server, after a crash of the service or of the machine. */
    static void clearLeftOver(Path data) throws IOException {
        Optional<Postmaster> leftOver = of(data);
        if (leftOver.isPresent()) {
            leftOver.get().stop(data);
        }
        // PostgreSQL deals with a pid that is dead, but refuses to start for good if the pid has gone to a stranger.
        if (leftOver.isEmpty() && namesStranger(data)) {
            Files.delete(data.resolve(PID_FILE));
        }
    }

    private static boolean namesStranger(Path data) throws IOException {
        if (!Files.exists(data.resolve(PID_FILE))) {
            return false;
        }
        String pid = Files.readString(data.resolve(PID_FILE), StandardCharsets.ISO_8859_1)
                .lines()
                .findFirst()
                .orElse("");
        return !pid.matches("\\d+")
                || ProcessHandle.of(Long.parseLong(pid))
                        .filter(process -> !process.info().command().orElse("").contains("postgres"))
                        .isPresent();
    }

    private void stop(Path data) throws IOException {
        // SIGTERM waits for sessions to end, so they are ended too. Each rolls back what it had not committed.
        process.destroy();
        process.children().forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(STOP_SECONDS);
        while (process.isAlive() && Files.exists(data.resolve(PID_FILE))) {
            if (System.nanoTime() > deadline) {
                throw new IOException("The PostgreSQL left over as process %d does not stop".formatted(process.pid()));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }
}
