package org.territorydispatch.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.release.MadeUpDepots.COMMITTED_DAY;
import static org.territorydispatch.release.MadeUpDepots.NIGHT;
import static org.territorydispatch.release.MadeUpDepots.NORTH;
import static org.territorydispatch.release.MadeUpDepots.OPEN_DAY;
import static org.territorydispatch.release.MadeUpDepots.QUICK_PLAN;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.territorydispatch.TerritoryDispatch;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.plans.RecentDays;
import org.territorydispatch.platform.database.BackupCommand;
import org.territorydispatch.platform.database.DatabaseLogin;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.TestDatabase;
import tools.jackson.databind.JsonNode;

/**
 * Starts the service on a database that the released jar filled. The rows come from that jar's backup, restored into
 * the released schema, and Flyway's checksums are put back too, so an edited migration stops the start.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReleasedDataTest {
    private static final Release RELEASE = Release.read();

    @TempDir
    static Path folder;

    private static DatabaseLogin database;
    private static ConfigurableApplicationContext service;
    private static Api api;

    @BeforeAll
    static void upgrade() {
        database = TestDatabase.create();
        assertThat(BackupCommand.run(options(database, "--restore=" + Release.BACKUP)))
                .isZero();
        JdbcClient sql = client(database);
        assertThat(sql.sql("select version from flyway_schema_history")
                        .query(String.class)
                        .set())
                .isEqualTo(RELEASE.migrations().keySet());
        RELEASE.migrations()
                .forEach((version, checksum) -> sql.sql(
                                "update flyway_schema_history set checksum = ? where version = ?")
                        .params(checksum, version)
                        .update());
        service = SpringApplication.run(
                TerritoryDispatch.class,
                options(
                        database,
                        "--server.port=0",
                        "--dispatch.home=" + folder.resolve("home"),
                        "--dispatch.api-keys=",
                        // The recorded jobs and drafts grow older every day, and must not be cleared for it.
                        "--dispatch.retention.jobs=36500d",
                        "--dispatch.retention.drafts=36500d"));
        api = new Api(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
        }
    }

    @Test
    @Order(1)
    void everythingReadsAsBefore() {
        assertThat(RELEASE.answers().get(NORTH + "/plans").findValuesAsString("status"))
                .contains("draft", "committed", "superseded");
        List<String> differences = new ArrayList<>();
        RELEASE.answers().forEach((path, before) -> {
            Response answer = api.get(path).expect(200);
            differences.addAll(
                    before.isString()
                            ? Differences.ofTables(path, before.asString(), answer.text())
                            : Differences.of(path, before, answer.json()));
        });
        assertThat(differences).isEmpty();
    }

    @Test
    @Order(2)
    void plansThatWereCommittedBeforeTheUpgradeGiveTheUsualHours() {
        JsonNode committed = api.get(NORTH + "/plans/"
                        + api.get(NORTH + "/plans?status=committed")
                                .ok()
                                .at("/items/0/id")
                                .asString())
                .ok();
        Map<String, Long> byStop = new HashMap<>();
        Map<String, List<Long>> byCell = new HashMap<>();
        for (JsonNode route : committed.get("routes")) {
            for (JsonNode stop : route.get("stops")) {
                long arrival =
                        OffsetDateTime.parse(stop.get("arrival").asString()).toEpochSecond();
                byStop.put(stop.get("id").asString(), arrival);
                byCell.computeIfAbsent(stop.get("cell").asString(), cell -> new ArrayList<>())
                        .add(arrival);
            }
        }
        assertThat(client(database)
                        .sql("select plan_id::text from plan_arrivals")
                        .query(String.class)
                        .list())
                .as("drafts and superseded plans have none")
                .containsExactly(committed.get("id").asString());
        assertThat(arrivals("stops", "stop_seconds")).hasSize(8).isEqualTo(byStop);
        Map<String, Long> cells = arrivals("cells", "cell_seconds");
        assertThat(cells).hasSize(4).containsOnlyKeys(byCell.keySet());
        byCell.forEach((cell, times) -> assertThat(cells.get(cell))
                .as(cell)
                .isEqualTo(Math.round(
                        times.stream().mapToLong(Long::longValue).average().orElseThrow())));

        // The committed day has no scans in this cell, so its time can only come from the plan.
        String cell = "02134";
        LocalTime usual = service
                .getBean(RecentDays.class)
                .territories(service.getBean(Depots.class).get("north"), LocalDate.of(2025, 3, 4), 1.0)
                .usualHours()
                .recentDays()
                .stream()
                .skip(5)
                .map(day -> LocalTime.ofSecondOfDay(Math.round(60 * day.get(cell))))
                .findFirst()
                .orElseThrow();
        assertThat(usual)
                .isEqualTo(LocalTime.ofInstant(Instant.ofEpochSecond(cells.get(cell)), ZoneId.of("Europe/Berlin")));
    }

    @Test
    @Order(3)
    void aDraftFromBeforeTheUpgradeIsStaleWhileItsDriverHasAHoliday() {
        String draft = NORTH + "/plans/"
                + api.get(NORTH + "/plans?status=draft").ok().at("/items/0/id").asString();
        JsonNode roster = api.get(NORTH + "/drivers").ok();
        assertThat(api.get(draft).ok().get("stale").asBoolean()).isFalse();

        api.put(NORTH + "/drivers", """
                [{"id": "d1", "absences": [{"from": "2025-03-04", "to": "2025-03-04"}]}, {"id": "d2"}, {"id": "d3"}]""").ok();
        Response refusal = api.post(draft + "/commit");
        api.put(NORTH + "/drivers", roster).ok();

        refusal.problem(409, "\"d1\"", "taken off 2025-03-04");
    }

    @Test
    @Order(4)
    void queuedJobsRunAndTheirIdempotencyKeysStillHold() {
        assertThat(RELEASE.queued()).isNotEmpty();
        for (Release.QueuedJob queued : RELEASE.queued()) {
            JsonNode job = api.get("/jobs/" + queued.id() + "?wait=100").ok();
            assertThat(job.get("status").asString()).as("%s", job).isEqualTo("succeeded");
            JsonNode result = api.get(job.get("result").asString()).ok();
            if (job.get("kind").asString().equals("plan")) {
                assertThat(driverOf("s1", result)).as("the pin").isEqualTo("d2");
            }
            JsonNode again = api.with("Idempotency-Key", queued.idempotencyKey())
                    .post(queued.path(), queued.body())
                    .ok();
            assertThat(again.get("id").asString()).isEqualTo(queued.id());
        }
    }

    @Test
    @Order(5)
    void oldDaysPlansAndDesignsCanBePlannedFrom() {
        JsonNode fresh = api.result(NORTH + OPEN_DAY + "/plans", QUICK_PLAN);
        assertThat(fresh.at("/summary/stops").asInt()).isEqualTo(8);
        assertThat(fresh.get("unassigned").findValuesAsString("reason")).containsExactly("too-large");
        assertThat(fresh.at("/summary/minutesSavedByFamiliarity").asDouble()).isPositive();
        assertThat(api.get(NORTH + "/designs/" + fresh.at("/origin/design").asString() + "/health")
                        .ok()
                        .get("coreAreas"))
                .hasSize(2);

        JsonNode night = api.result(NIGHT + COMMITTED_DAY + "/plans", QUICK_PLAN);
        assertThat(night.at("/routes/0/stops").findValuesAsString("id"))
                .as("the matrix has no leg from b to a")
                .containsExactly("a", "b");

        JsonNode replan =
                api.result(NORTH + COMMITTED_DAY + "/plans", Map.of("basedOn", "committed", "iterations", 200));
        assertThat(replan.at("/changes/removed")).isEmpty();

        for (JsonNode plan : RELEASE.answers().get(NORTH + "/plans").get("items")) {
            String path = NORTH + "/plans/" + plan.get("id").asString();
            List.of("csv", "xlsx", "gpx", "geojson")
                    .forEach(format -> api.get(path + "?format=" + format).expect(200));
            if (plan.at("/origin/pins").size() == 1
                    && OPEN_DAY.endsWith(plan.get("date").asString())) {
                JsonNode moved = api.post(path + "/move", Map.of("stop", "s0", "driver", "d3"))
                        .ok();
                assertThat(driverOf("s0", moved)).isEqualTo("d3");
                api.post(path + "/commit").ok();
            }
        }
        assertThat(api.get(NORTH + "/plans?status=committed").ok().get("items")).hasSize(2);
    }

    @Test
    @Order(6)
    void aBackupOfTheUpgradedDatabaseHoldsEveryRowOfEveryTable() {
        service.close();
        Path file = folder.resolve("upgraded.zip");
        DatabaseLogin copy = TestDatabase.create();
        assertThat(BackupCommand.run(options(database, "--backup=" + file))).isZero();
        assertThat(BackupCommand.run(options(copy, "--restore=" + file))).isZero();
        assertThat(rows(copy)).containsKey("public.depot").isEqualTo(rows(database));
    }

    /** Two of the arrays of the one row of plan_arrivals, as a map. */
    private static Map<String, Long> arrivals(String ids, String seconds) {
        return client(database)
                .sql("select unnest(%s), unnest(%s) from plan_arrivals".formatted(ids, seconds))
                .query((row, number) -> Map.entry(row.getString(1), row.getLong(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static String driverOf(String stop, JsonNode plan) {
        return plan.get("routes")
                .valueStream()
                .filter(route -> route.get("stops").findValuesAsString("id").contains(stop))
                .map(route -> route.get("driver").asString())
                .findFirst()
                .orElse(null);
    }

    private static Map<String, List<String>> rows(DatabaseLogin login) {
        JdbcClient sql = client(login);
        Map<String, List<String>> rows = new TreeMap<>();
        sql.sql("""
                        select format('%I.%I', schemaname, relname) from pg_stat_user_tables
                        where relname <> 'flyway_schema_history'""")
                .query(String.class)
                .list()
                .forEach(table -> rows.put(
                        table,
                        sql.sql("select whole::text from %s whole order by 1".formatted(table))
                                .query(String.class)
                                .list()));
        return rows;
    }

    private static JdbcClient client(DatabaseLogin login) {
        return JdbcClient.create(new DriverManagerDataSource(login.url(), login.user(), login.password()));
    }

    private static String[] options(DatabaseLogin login, String... more) {
        return Stream.concat(TestDatabase.options(login).stream(), Stream.of(more))
                .toArray(String[]::new);
    }
}
