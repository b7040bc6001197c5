package org.territorydispatch.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.TestDatabase;
import org.territorydispatch.testing.Today;

class BackupsTest extends ServiceTest {
    @TempDir
    Path folder;

    @Autowired
    Environment settings;

    @Test
    void aBackupOfTheRunningServiceRestoresWholeIntoAnEmptyDatabaseOnly() throws Exception {
        String depot = newDepotId();
        api.put("/depots/" + depot, Map.of("name", "Zoë\t\\.\n", "location", Map.of("lat", 52.52, "lon", 13.405)))
                .ok();
        api.csv("POST", "/depots/" + depot + "/history", "date,lat,lon,cell,driver\n2025-02-24,52.53,13.41,A1,d1\n")
                .ok();
        var today = new Today(api, newDepotId());
        today.link("d1");
        api.get("/events").ok();
        var source = new DatabaseLogin(
                settings.getProperty("spring.datasource.url"),
                settings.getProperty("spring.datasource.username"),
                settings.getProperty("spring.datasource.password"));
        Path file = folder.resolve("backup.zip");
        long rows = Backups.write(source, file);
        assertThatThrownBy(() -> Backups.write(source, file)).hasMessageContaining("exists already");

        DatabaseLogin target = TestDatabase.create();
        byte[] bytes = Files.readAllBytes(file);
        Path cutOff = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> Backups.restore(target, cutOff)).hasMessageContaining("damaged");

        assertThat(Backups.restore(target, file)).isEqualTo(rows).isGreaterThan(3);
        for (String query : List.of(
                "select depot::text from depot order by id",
                "select event::text from event order by serial",
                "select event_counter::text from event_counter",
                "select driver_link::text from driver_link order by id",
                "select pg_get_constraintdef(oid) from pg_constraint where contype = 'f' order by 1",
                "select sequencename || last_value from pg_sequences where last_value is not null order by 1")) {
            assertThat(texts(target, query)).isEqualTo(texts(source, query));
        }
        assertThatThrownBy(() -> Backups.restore(target, file)).hasMessageContaining("overwrites nothing");
    }

    private static List<String> texts(DatabaseLogin login, String query) {
        return JdbcClient.create(new DriverManagerDataSource(login.url(), login.user(), login.password()))
                .sql(query)
                .query(String.class)
                .list();
    }
}
