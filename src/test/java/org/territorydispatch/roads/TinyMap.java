package org.territorydispatch.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.territorydispatch.engine.travel.Plane;
import org.territorydispatch.engine.travel.Point;

/** Writes an OpenStreetMap file from roads given in kilometres east and north of one origin. */
final class TinyMap {
    private static final Plane PLANE = new Plane(new Point(52.52, 13.405));
    private static final List<String> CLASSES = List.of("residential", "tertiary", "primary", "living_street");

    private final Map<Point, Integer> nodes = new LinkedHashMap<>();
    private final StringBuilder ways = new StringBuilder();
    private int wayCount;

    static Point at(double eastKm, double northKm) {
        return PLANE.pointAt(eastKm, northKm);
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
        for (String tag : tags.split(" ")) {
            ways.append("<tag k=\"%s\" v=\"%s\"/>".formatted((Object[]) tag.split("=")));
        }
        ways.append("</way>\n");
        return this;
    }

    Path writeTo(Path file) throws IOException {
        var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n");
        nodes.forEach((point, id) -> xml.append(String.format(
                Locale.ROOT, "<node id=\"%d\" lat=\"%.7f\" lon=\"%.7f\"/>%n", id, point.lat(), point.lon())));
        return Files.writeString(file, xml.append(ways).append("</osm>\n"));
    }

    private void street(SplittableRandom random, Point... points) {
        String oneWay = List.of("yes", "-1", "no", "no", "no", "no").get(random.nextInt(6));
        road("highway=%s oneway=%s".formatted(CLASSES.get(random.nextInt(CLASSES.size())), oneWay), points);
    }
}
