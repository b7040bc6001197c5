package org.territorydispatch.demo;

import java.io.PrintStream;
import java.time.LocalDate;
import java.util.Locale;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.plans.PlanReport;
import org.territorydispatch.plans.PlanSummary;
import org.territorydispatch.plans.Plans;
import org.territorydispatch.platform.Problem;

/** {@code --demo}: builds the demonstration depot at start-up and prints its days. The service then runs on. */
@Component
class DemoCommand implements ApplicationRunner {
    private final Demo demo;
    private final Plans plans;
    private final Environment environment;

    DemoCommand(Demo demo, Plans plans, Environment environment) {
        this.demo = demo;
        this.plans = plans;
        this.environment = environment;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (arguments.containsOption("demo")) {
            run(System.out);
        }
    }

    void run(PrintStream out) {
        out.printf(
                "%nPreparing the depot \"%s\": generated customers in Milan, their cells and core areas, and %d planned days.%n",
                Demo.DEPOT, Demo.PLANNED_DAYS);
        try {
            LocalDate next = demo.build(Progress.NONE, Runtime.getRuntime().availableProcessors());
            print(plans.report(Demo.DEPOT), out);
            out.printf("The stops of %s are ready to plan.%n", next);
        } catch (Problem refusal) {
            out.println(refusal.getMessage());
        }
        out.printf(
                "%nMap: %1$s/#/%2$s/%nAPI: %1$s/swagger-ui.html%nCtrl-C stops the service.%n", address(), Demo.DEPOT);
    }

    private static void print(PlanReport report, PrintStream out) {
        out.printf(
                "%n%-10s %6s %8s %8s %6s %9s %14s%n",
                "day", "stops", "drivers", "minutes", "km", "familiar", "minutes saved");
        for (PlanReport.ReportedDay day : report.days()) {
            PlanSummary summary = day.summary();
            out.printf(
                    Locale.ROOT,
                    "%-10s %6d %8d %8.0f %6.0f %8.0f%% %14.0f%n",
                    day.date(),
                    summary.stops(),
                    summary.drivers(),
                    summary.durationMinutes(),
                    summary.distanceKm(),
                    100 * summary.familiarShare(),
                    summary.minutesSavedByFamiliarity());
        }
        out.printf(
                Locale.ROOT,
                "%nDrivers began as strangers. A cell saw its usual driver on %.0f%% of its days.%n",
                100 * report.consistency());
    }

    private String address() {
        String host = environment.getProperty("server.address", "");
        if (host.isEmpty() || host.equals("0.0.0.0") || host.equals("::")) {
            host = "127.0.0.1";
        }
        return "http://%s:%s"
                .formatted(host.contains(":") ? "[" + host + "]" : host, environment.getProperty("local.server.port"));
    }
}
