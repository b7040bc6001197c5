package org.territorydispatch.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.SetupException;
import org.territorydispatch.testing.TestDatabase;

/** Starts the embedded server in a JVM of its own, in whose PATH some programs fail as they do in a container. */
class RootWithoutUnshareTest {
    @TempDir
    Path folder;

    @BeforeEach
    void onlyAsRoot() {
        assumeTrue(System.getProperty("user.name").equals("root")
                && System.getProperty("os.name").equals("Linux"));
    }

    @Test
    void itRunsAndKeepsItsDataWhetherOrNotUnshareWorksLater() throws Exception {
        assertThat(startWithout("unshare")).contains("start 1, fsync on");
        assertThat(Files.getAttribute(folder.resolve("a home/postgres"), "unix:uid"))
                .isNotEqualTo(0);
        assertThat(startWithout()).contains("start 2, fsync on");
        assertThat(EmbeddedDatabase.running(new Home(folder.resolve("a home")))).isEmpty();
    }

    @Test
    void dataFromWhenUnshareWorkedStillOpens() throws Exception {
        assertThat(startWithout()).contains("start 1");
        assertThat(startWithout("unshare")).contains("start 2");
    }

    @Test
    void withNoWayToChangeUserItSaysWhyAndWhatToDo() throws Exception {
        assertThat(startWithout("unshare", "setpriv"))
                .contains("does not run as root", "a user who is not root", "SPRING_DATASOURCE_URL");
    }

    private String startWithout(String... programs) throws IOException, InterruptedException {
        Path failing = Files.createTempDirectory(folder, "bin");
        for (String program : programs) {
            Files.setPosixFilePermissions(
                    Files.writeString(failing.resolve(program), "#!/bin/sh\nexit 1\n"),
                    PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        Path output = failing.resolve("output");
        var java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CountStarts.class.getName(),
                folder.resolve("a home").toString(),
                TestDatabase.PROGRAMS.toString());
        java.environment().put("PATH", failing + File.pathSeparator + System.getenv("PATH"));
        java.redirectErrorStream(true).redirectOutput(output.toFile()).start().waitFor();
        return Files.readString(output);
    }

    static final class CountStarts {
        public static void main(String[] args) throws Exception {
            try (var database = EmbeddedDatabase.start(new Home(Path.of(args[0])), Path.of(args[1]));
                    Connection connection = database.login().connect()) {
                connection.createStatement().execute("create sequence if not exists starts");
                ResultSet row =
                        connection.createStatement().executeQuery("select nextval('starts'), current_setting('fsync')");
                row.next();
                System.out.printf("start %s, fsync %s%n", row.getString(1), row.getString(2));
            } catch (SetupException e) {
                System.out.println(e.getMessage() + " " + e.action());
            }
        }
    }
}
