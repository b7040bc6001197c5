package org.territorydispatch.platform.database;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.springframework.util.FileSystemUtils;
import org.territorydispatch.platform.Home;
import org.territorydispatch.testing.TestDatabase;

/** An embedded server that can be made to crash and come back on the same port. */
public final class CrashingDatabase implements AutoCloseable {
    private final Home home = new Home(Files.createTempDirectory("territory-dispatch-database"));
    private final EmbeddedDatabase database;

    public CrashingDatabase() throws IOException {
        database = EmbeddedDatabase.start(home, TestDatabase.PROGRAMS);
    }

    public DatabaseLogin login() {
        return database.login();
    }

    /** {@code kill -9} for the server and all its sessions, then a start with recovery from its log. */
    public void crashFor(Duration outage) throws IOException, InterruptedException {
        ProcessHandle server = Postmaster.of(home.folder("postgres").toRealPath())
                .orElseThrow()
                .process();
        List<ProcessHandle> sessions = server.children().toList();
        server.destroyForcibly();
        sessions.forEach(ProcessHandle::destroyForcibly);
        Thread.sleep(outage.toMillis());
        database.restartIfDead();
    }

    @Override
    public void close() throws IOException {
        database.close();
        FileSystemUtils.deleteRecursively(home.path());
    }
}
