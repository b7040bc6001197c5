package org.territorydispatch.bench.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.territorydispatch.bench.instances.FleetInstance.Node;
import org.territorydispatch.bench.instances.FleetInstance.Van;
import org.territorydispatch.bench.instances.Instance.Rounding;

/** Reads a folder of fleet instances in the dialects of VRPLIB, as its {@code best-known.csv} lists them. */
final class FleetFiles {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** The files give costs in hundredths. */
    private static final double COST_SCALE = 100;

    private FleetFiles() {}

    static List<FleetInstance> read(Path folder) throws IOException {
        List<FleetInstance> instances = new ArrayList<>();
        for (BestKnown entry : BestKnown.listedIn(folder)) {
            VrplibFile file = VrplibFile.of(Files.readAllLines(entry.file(".vrp", ".vrpspd", ".txt")));
            List<Integer> depots = file.rows("DEPOT").stream()
                    .map(row -> (int) row[0] - 1)
                    .filter(node -> node >= 0)
                    .toList();
            depots = depots.isEmpty() ? List.of(0) : depots;
            List<Node> nodes = nodes(file, depots);
            instances.add(new FleetInstance(
                    entry.name(),
                    nodes,
                    vans(file, nodes, depots.get(0)),
                    distances(file, nodes, entry.rounding()),
                    "OVRP".equals(file.header().get("TYPE")),
                    entry.cost()));
        }
        return instances;
    }

    private static List<Node> nodes(VrplibFile file, List<Integer> depots) {
        List<Node> nodes = new ArrayList<>();
        for (double[] place : file.rows("NODE_COORD")) {
            int row = nodes.size();
            nodes.add(new Node(
                    place[1],
                    place[2],
                    depots.contains(row),
                    file.cell("PICKUP_AND_DELIVERY", row, 6, file.cell("DEMAND", row, 1, 0)),
                    file.cell("PICKUP_AND_DELIVERY", row, 5, 0),
                    file.cell(
                            "PICKUP_AND_DELIVERY",
                            row,
                            4,
                            file.cell("SERVICE_TIME", row, 1, file.number("SERVICE_TIME", 0))),
                    file.cell("TIME_WINDOW", row, 1, 0),
                    file.cell("TIME_WINDOW", row, 2, NO_LIMIT),
                    file.cell("RELEASE_TIME", row, 1, 0)));
        }
        return nodes;
    }

    /** Of a kind that is listed very often, it keeps a few more than could carry all the load. */
    private static List<Van> vans(VrplibFile file, List<Node> nodes, int depot) {
        double load = nodes.stream().mapToDouble(Node::delivery).sum();
        boolean mixed = !file.rows("VEHICLES_FIXED_COST").isEmpty()
                || !file.rows("VEHICLES_UNIT_DISTANCE_COST").isEmpty();
        double limit = file.number("VEHICLES_MAX_DURATION", file.number("DISTANCE", 0));
        Map<Van, Integer> counts = new HashMap<>();
        List<Van> vans = new ArrayList<>();
        for (int row = 0; row < file.number("VEHICLES", nodes.size()); row++) {
            List<double[]> allowed = file.rows("VEHICLES_ALLOWED_CLIENTS");
            var van = new Van(
                    (int) file.cell("VEHICLES_DEPOT", row, 1, depot + 1) - 1,
                    file.cell("CAPACITY", row, 1, file.number("CAPACITY", NO_LIMIT)),
                    file.cell("VEHICLES_FIXED_COST", row, 1, 0) / COST_SCALE,
                    file.cell("VEHICLES_UNIT_DISTANCE_COST", row, 1, COST_SCALE) / COST_SCALE,
                    limit > 0 ? limit : NO_LIMIT,
                    !file.rows("VEHICLES_RELOAD_DEPOT").isEmpty(),
                    allowed.isEmpty()
                            ? Set.of()
                            : Arrays.stream(allowed.get(row))
                                    .skip(1)
                                    .mapToObj(node -> (int) node - 1)
                                    .collect(Collectors.toSet()));
            if (!mixed || counts.merge(van, 1, Integer::sum) <= 1.1 * load / van.capacity() + 3) {
                vans.add(van);
            }
        }
        return vans;
    }

    private static double[][] distances(VrplibFile file, List<Node> nodes, Rounding rounding) {
        if (!file.rows("EDGE_WEIGHT").isEmpty()) {
            return file.rows("EDGE_WEIGHT").toArray(double[][]::new);
        }
        return nodes.stream()
                .map(from -> nodes.stream()
                        .mapToDouble(to -> rounding.of(Math.hypot(from.x() - to.x(), from.y() - to.y())))
                        .toArray())
                .toArray(double[][]::new);
    }
}
