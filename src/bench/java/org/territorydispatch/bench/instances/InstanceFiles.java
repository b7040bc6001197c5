package org.territorydispatch.bench.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.territorydispatch.bench.instances.Instance.Node;
import org.territorydispatch.engine.routing.Window;

/** Reads a folder of instances in the VRPLIB and Solomon formats, as its {@code best-known.csv} lists them. */
public final class InstanceFiles {
    /** Far longer than any route of an instance that sets no limit. */
    private static final double NO_LIMIT = 1e6;

    private InstanceFiles() {}

    public static List<Instance> read(Path folder) throws IOException {
        List<Instance> instances = new ArrayList<>();
        for (BestKnown entry : BestKnown.listedIn(folder)) {
            Path file = entry.file(".vrp", ".txt");
            List<String> lines = Files.readAllLines(file);
            instances.add(file.toString().endsWith(".vrp") ? vrplib(entry, lines) : solomon(entry, lines));
        }
        return instances;
    }

    private static Instance solomon(BestKnown entry, List<String> lines) {
        List<double[]> rows = lines.stream()
                .filter(line -> line.matches("\\s*\\d[\\d.\\s]*"))
                .map(VrplibFile::numbers)
                .toList();
        List<Node> nodes = rows.stream()
                .skip(1)
                .map(row -> new Node(row[1], row[2], row[3], row[6], new Window(row[4], row[5])))
                .toList();
        double[] fleet = rows.get(0);
        double horizon = nodes.get(0).window().endMinute();
        return new Instance(entry.name(), nodes, (int) fleet[0], fleet[1], horizon, entry.rounding(), entry.cost());
    }

    private static Instance vrplib(BestKnown entry, List<String> lines) {
        VrplibFile file = VrplibFile.of(lines);
        Map<String, String> header = file.header();
        Map<String, List<double[]>> sections = file.sections();

        double service = Double.parseDouble(header.getOrDefault("SERVICE_TIME", "0"));
        List<double[]> windows = sections.get("TIME_WINDOW_SECTION");
        List<Node> nodes = new ArrayList<>();
        for (double[] place : sections.get("NODE_COORD_SECTION")) {
            int row = nodes.size();
            Window window = windows == null ? Window.ANY_TIME : new Window(windows.get(row)[1], windows.get(row)[2]);
            nodes.add(
                    new Node(place[1], place[2], sections.get("DEMAND_SECTION").get(row)[1], service, window));
        }
        double capacity = Double.parseDouble(header.get("CAPACITY"));
        double horizon = header.containsKey("DISTANCE")
                ? Double.parseDouble(header.get("DISTANCE"))
                : Math.min(NO_LIMIT, nodes.get(0).window().endMinute());
        int vehicles = header.containsKey("VEHICLES")
                ? Integer.parseInt(header.get("VEHICLES"))
                : ampleFleet(nodes, capacity, horizon);
        return new Instance(entry.name(), nodes, vehicles, capacity, horizon, entry.rounding(), entry.cost());
    }

    /** For an instance with an unlimited fleet: well above what its load and its service times need. */
    private static int ampleFleet(List<Node> nodes, double capacity, double horizon) {
        double byLoad = nodes.stream().mapToDouble(Node::demand).sum() / capacity;
        double byTime = nodes.stream().mapToDouble(Node::service).sum() / horizon;
        return (int) (1.5 * Math.max(byLoad, byTime)) + 5;
    }
}
