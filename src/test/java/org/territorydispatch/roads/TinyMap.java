package org.territorydispatch.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Writes an OpenStreetMap file from roads given in kilometres east and north of one origin. */
final class TinyMap {
    private static final Plane PLANE = new Plane(new Point(52.52, 13.405));
    private static final List<String> CLASSES = List.of("residential", "tertiary", "primary", "living_street");

    private final Map<Point, Integer> nodes = new LinkedHashMap<>();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private final Map<Point, String> nodeTags = new HashMap<>();
    /** By the two ends of a way, its id. */
    private final Map<Set<Point>, Integer> wayIds = new HashMap<>();

    private int wayCount;
    private int relationCount;

    static Point at(double eastKm, double northKm) {
        return PLANE.pointAt(eastKm, northKm);
    }

    static double kilometres(List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(at -> line.get(at - 1).kilometresTo(line.get(at)))
                .sum();
    }

    /** Places scattered over a square that starts at the origin. */
    static List<Point> scatter(int count, double sideKm, SplittableRandom random) {
        return Stream.generate(() -> at(random.nextDouble(sideKm), random.nextDouble(sideKm)))
                .limit(count)
                .toList();
    }

    /** A square of crooked 200 m blocks with roads of several speeds, some of them one-way. */
    static TinyMap town(int blocks, SplittableRandom random) {
        var map = new TinyMap();
        for (int line = 0; line <= blocks; line++) {
            for (int step = 0; step < blocks; step++) {
                double bend = random.nextDouble(-0.04, 0.04);
                map.street(
                        random,
                        at(step / 5.0, line / 5.0),
                        at((step + 0.5) / 5, line / 5.0 + bend),
                        at((step + 1) / 5.0, line / 5.0));
                map.street(
                        random,
                        at(line / 5.0, step / 5.0),
                        at(line / 5.0 + bend * random.nextDouble(), (step + 0.5) / 5),
                        at(line / 5.0, (step + 1) / 5.0));
            }
        }
        return map;
    }

    /** @param tags such as {@code highway=primary oneway=yes} */
    TinyMap road(String tags, Point... points) {
        ways.append("<way id=\"").append(++wayCount).append("\">");
        for (Point point : points) {
            nodes.putIfAbsent(point, nodes.size() + 1);
            ways.append("<nd ref=\"").append(nodes.get(point)).append("\"/>");
        }
        ways.append(xmlOf(tags)).append("</way>\n");
        wayIds.put(Set.copyOf(List.of(points[0], points[points.length - 1])), wayCount);
        return this;
    }

    TinyMap node(String tags, Point point) {
        nodeTags.put(point, xmlOf(tags));
        return this;
    }

    /**
     * @param kind such as {@code no_left_turn}
     * @param path the ends of consecutive roads: three for a turn at a node, more for one by way of other roads
     */
    TinyMap restriction(String kind, Point... path) {
        relations.append("<relation id=\"").append(++relationCount).append("\">");
        for (int end = 1; end < path.length; end++) {
            String role = end == 1 ? "from" : end == path.length - 1 ? "to" : "via";
            relations.append(member("way", wayIds.get(Set.of(path[end - 1], path[end])), role));
        }
        if (path.length == 3) {
            relations.append(member("node", nodes.get(path[1]), "via"));
        }
        relations.append(xmlOf("type=restriction restriction=" + kind)).append("</relation>\n");
        return this;
    }

    Path writeTo(Path file) throws IOException {
        var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n");
        nodes.forEach((point, id) -> xml.append(String.format(
                Locale.ROOT,
                "<node id=\"%d\" lat=\"%.7f\" lon=\"%.7f\">%s</node>%n",
                id,
                point.lat(),
                point.lon(),
                nodeTags.getOrDefault(point, ""))));
        return Files.writeString(file, xml.append(ways).append(relations).append("</osm>\n"));
    }

    private static String member(String type, Integer id, String role) {
        return "<member type=\"%s\" ref=\"%s\" role=\"%s\"/>".formatted(type, id, role);
    }

    /** A space starts a new tag only before a key, so a value may hold spaces. */
    private static String xmlOf(String tags) {
        return Stream.of(tags.split(" (?=[a-z_:]+=)"))
                .map(tag -> "<tag k=\"%s\" v=\"%s\"/>".formatted((Object[]) tag.split("=")))
                .collect(Collectors.joining());
    }

    private void street(SplittableRandom random, Point... points) {
        String oneWay = List.of("yes", "-1", "no", "no", "no", "no").get(random.nextInt(6));
        road("highway=%s oneway=%s".formatted(CLASSES.get(random.nextInt(CLASSES.size())), oneWay), points);
    }
}
