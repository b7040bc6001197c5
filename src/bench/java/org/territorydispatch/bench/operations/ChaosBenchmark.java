package org.territorydispatch.bench.operations;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import org.territorydispatch.TerritoryDispatch;
import org.territorydispatch.bench.Benchmark;
import org.territorydispatch.bench.Settings;
import org.territorydispatch.bench.Table;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.familiarity.Familiarity;
import org.territorydispatch.platform.database.CrashingDatabase;
import org.territorydispatch.platform.database.DatabaseLogin;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.MockReceiver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Two instances on one PostgreSQL. In each wave all depots plan, commit and report a day at once, and one instance is
 * killed while that is under way; in two of the waves PostgreSQL is killed too. All along, a reader follows the event
 * feed, and a webhook receiver fails now and then.
 */
public final class ChaosBenchmark implements Benchmark {
    private static final int DEPOTS = 20;

    private final List<SmallDepot> depots = IntStream.range(0, DEPOTS)
            .mapToObj(number -> new SmallDepot("chaos-" + number))
            .toList();
    private final Map<SmallDepot, List<JsonNode>> acknowledged = new ConcurrentHashMap<>();
    private final Map<String, List<PersistentClient.Report>> reportsByDay = new ConcurrentHashMap<>();

    @Override
    public void run(Settings settings) throws Exception {
        int waves = settings.quick() ? 2 : 10;
        try (var database = new CrashingDatabase();
                var audit = new EventAudit()) {
            DatabaseLogin login = database.login();
            Map<String, String> shared = Map.of(
                    "SPRING_DATASOURCE_URL",
                    login.url(),
                    "SPRING_DATASOURCE_USERNAME",
                    login.user(),
                    "SPRING_DATASOURCE_PASSWORD",
                    login.password(),
                    "DISPATCH_HEARTBEAT",
                    "1s",
                    "DISPATCH_WEBHOOK_URL",
                    audit.receiverUrl(),
                    "DISPATCH_WEBHOOK_SECRET",
                    MockReceiver.SECRET,
                    "DISPATCH_WEBHOOK_RETRIES",
                    "500ms,1s",
                    "DISPATCH_WEBHOOK_TIMEOUT",
                    "2s");
            try (var steady = ServiceProcess.start(shared, "-Xmx512m", "-XX:TieredStopAtLevel=1");
                    var victim = ServiceProcess.start(shared, "-Xmx512m", "-XX:TieredStopAtLevel=1")) {
                depots.forEach(depot -> acknowledged.put(depot.create(steady.api()), new CopyOnWriteArrayList<>()));
                var client = new PersistentClient(List.of(steady.api(), victim.api()));
                audit.follow(client);
                int databaseCrashes = work(waves, client, victim, database);
                client.surprises.stream().limit(5).forEach(System.err::println);

                var table = new Table("Two instances under faults", "measure", "count");
                table.row("instances killed, and PostgreSQL crashes | %d, %d", waves, databaseCrashes);
                table.row("requests sent again | %d", client.retries.get());
                table.row("errors other than 503 or a broken connection | %d", client.surprises.size());
                reportWork(table, steady.api(), waves * DEPOTS);
                int reports = reportReports(table, steady.api());
                audit.report(
                        table, steady.api(), Map.of("job", waves * DEPOTS, "plan", waves * DEPOTS, "stop", reports));
            }
            reportLevels(login);
        }
    }

    private int work(int waves, PersistentClient client, ServiceProcess victim, CrashingDatabase database)
            throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(DEPOTS);
        var random = new SplittableRandom(1);
        int databaseCrashes = 0;
        try {
            for (int wave = 0; wave < waves; wave++) {
                int day = wave;
                var done = new Semaphore(0);
                List<Future<?>> rounds = new ArrayList<>();
                depots.forEach(depot -> rounds.add(clients.submit(() -> {
                    try {
                        JsonNode plan = client.round(depot, day);
                        reportsByDay.put(depot.day(day), client.report(depot, day, plan));
                        return acknowledged.get(depot).add(plan);
                    } finally {
                        done.release();
                    }
                })));
                done.acquire(random.nextInt(1, DEPOTS / 2));
                victim.kill();
                if (wave % 5 == 1) {
                    done.acquire();
                    database.crashFor(Duration.ofSeconds(2));
                    databaseCrashes++;
                }
                if (wave < waves - 1) {
                    victim.restart();
                }
                for (Future<?> round : rounds) {
                    round.get();
                }
            }
        } finally {
            clients.shutdownNow();
        }
        return databaseCrashes;
    }

    private void reportWork(Table table, Api api, int rounds) {
        JsonNode jobs = api.get("/jobs?size=1000").ok().get("items");
        table.row(
                "jobs succeeded | %d of %d",
                count(jobs, job -> job.get("status").asString().equals("succeeded")), jobs.size());
        table.row(
                "of which were taken over | %d",
                count(jobs, job -> job.get("attempts").asInt() > 1));
        int kept = 0;
        int single = 0;
        for (SmallDepot depot : depots) {
            for (int day = 0; day < acknowledged.get(depot).size(); day++) {
                JsonNode plan = acknowledged.get(depot).get(day);
                boolean planKept = plan.get("status").asString().equals("committed")
                        && plan.equals(withoutReports(api.get(depot.path() + "/plans/"
                                        + plan.get("id").asString())
                                .ok()));
                kept += planKept
                                && isRecorded(
                                        plan, api.get(depot.day(day) + "/stops").ok())
                        ? 1
                        : 0;
                single += api.get(depot.day(day) + "/plans").ok().get("total").asInt() == 1 ? 1 : 0;
            }
        }
        table.row("rounds whose stops, plan and recorded drivers are as acknowledged | %d of %d", kept, rounds);
        table.row("rounds with exactly one plan | %d of %d", single, rounds);
    }

    /** A plan shows what has been reported since it was read. */
    private static JsonNode withoutReports(JsonNode plan) {
        plan.get("routes")
                .forEach(route -> route.get("stops")
                        .forEach(stop -> ((ObjectNode) stop).remove(List.of("done", "status", "servedAt"))));
        return plan;
    }

    /** Answers the number of acknowledged reports. */
    private int reportReports(Table table, Api api) {
        int kept = 0;
        int all = 0;
        for (var day : reportsByDay.entrySet()) {
            List<PersistentClient.Report> stored = api.get(day.getKey() + "/stops")
                    .ok()
                    .valueStream()
                    .map(stop -> new PersistentClient.Report(
                            stop.get("id").asString(),
                            stop.path("status").asString(""),
                            stop.path("servedAt").asString("")))
                    .toList();
            kept += (int) day.getValue().stream().filter(stored::contains).count();
            all += day.getValue().size();
        }
        table.row("acknowledged reports that are stored, with their status and time | %d of %d", kept, all);
        return all;
    }

    private static boolean isRecorded(JsonNode plan, JsonNode stops) {
        Map<String, String> planned = new HashMap<>();
        plan.get("routes")
                .forEach(route -> route.get("stops")
                        .forEach(stop -> planned.put(
                                stop.get("id").asString(), route.get("driver").asString())));
        Map<String, String> recorded = new HashMap<>();
        stops.forEach(stop ->
                recorded.put(stop.get("id").asString(), stop.path("driver").asString("")));
        return !planned.isEmpty() && planned.equals(recorded);
    }

    /** No route rebuilds Pmat from nothing, so a third instance in this process is asked. */
    private void reportLevels(DatabaseLogin login) {
        try (var reader = SpringApplication.run(
                TerritoryDispatch.class,
                "--server.port=0",
                "--dispatch.workers=0",
                "--logging.level.root=error",
                "--spring.datasource.url=" + login.url(),
                "--spring.datasource.username=" + login.user(),
                "--spring.datasource.password=" + login.password())) {
            long equal = depots.stream()
                    .filter(depot -> levelsMatchRecord(reader, depot.id()))
                    .count();
            System.out.printf("| depots whose stored Pmat equals the rebuilt one | %d of %d |%n", equal, DEPOTS);
        }
    }

    private static boolean levelsMatchRecord(ApplicationContext service, String depot) {
        Familiarity familiarity = service.getBean(Familiarity.class);
        var stored = familiarity.current(depot).levels();
        return !stored.isEmpty()
                && stored.equals(familiarity
                        .rebuilt(service.getBean(Depots.class).get(depot))
                        .levels());
    }

    private static long count(JsonNode items, Predicate<JsonNode> test) {
        return items.valueStream().filter(test).count();
    }
}
