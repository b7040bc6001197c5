package org.territorydispatch.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.territorydispatch.platform.Home;
import org.territorydispatch.testing.TestDatabase;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    @Test
    void itIsDurablePrivateAndHeldByOneInstance() throws Exception {
        var home = new Home(folder.resolve("a home"));
        try (var database = EmbeddedDatabase.start(home, TestDatabase.PROGRAMS)) {
            DatabaseLogin login = database.login();
            assertThat(value(login, "show fsync")).isEqualTo("on");
            assertThat(value(login, "show synchronous_commit")).isEqualTo("on");
            assertThat(value(login, "show unix_socket_directories")).isEmpty();
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.path())))
                    .isEqualTo("rwx------");
            assertThatThrownBy(new DatabaseLogin(login.url(), login.user(), "wrong")::connect)
                    .hasMessageContaining("password");
            assertThatThrownBy(() -> EmbeddedDatabase.start(home, TestDatabase.PROGRAMS))
                    .hasMessageContaining("Another instance");
            assertThat(EmbeddedDatabase.running(home)).contains(login);

            value(login, "create table kept as select 'still here'; select 1");
            Postmaster.clearLeftOver(home.folder("postgres").toRealPath());
            assertThatThrownBy(login::connect).isInstanceOf(SQLException.class);
            database.restartIfDead();
            assertThat(value(login, "table kept")).isEqualTo("still here");
        }
        assertThat(EmbeddedDatabase.running(home)).isEmpty();

        // After a reboot the pid file may name any process: here, this test's.
        Files.writeString(
                home.folder("postgres").resolve("postmaster.pid"),
                ProcessHandle.current().pid() + "\n/\n0\n1\n");
        try (var database = EmbeddedDatabase.start(home, TestDatabase.PROGRAMS)) {
            assertThat(value(database.login(), "table kept")).isEqualTo("still here");
        }
    }

    @Test
    void dataOfAnotherMajorVersionIsLeftAlone() throws Exception {
        var home = new Home(folder);
        Files.writeString(home.folder("postgres").resolve("PG_VERSION"), "15\n");
        Files.writeString(folder.resolve("postgres.password"), "secret");
        assertThatThrownBy(() -> EmbeddedDatabase.start(home, TestDatabase.PROGRAMS))
                .hasMessageContaining("PostgreSQL 15");
    }

    private static String value(DatabaseLogin login, String query) throws SQLException {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            return statement.execute(query) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : null;
        }
    }
}
