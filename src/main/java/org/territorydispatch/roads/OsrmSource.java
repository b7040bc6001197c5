package org.territorydispatch.roads;

import java.util.ArrayList;
import java.util.List;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

/** Roads from the operator's OSRM server. Nothing is cached, since a server need not say when its map changes. */
record OsrmSource(OsrmClient client, double snapMetres) implements RoadSource {
    private static final String ROUTE_OPTIONS = "overview=full&geometries=geojson&continue_straight=false";

    /** About 150 requests. */
    @Override
    public int fullMatrixPlaces() {
        return 1_200;
    }

    @Override
    public Legs locate(List<Point> places, Progress progress) {
        return new OsrmLegs(this, places);
    }

    @Override
    public List<Point> line(List<Point> places) {
        if (places.size() <= OsrmClient.MAX_COORDINATES) {
            OsrmReply reply = client.get("route", places, ROUTE_OPTIONS);
            if (reply.is("Ok")) {
                if (OsrmClient.required(reply.waypoints(), places.size(), "waypoints").stream()
                        .allMatch(this::nearRoad)) {
                    return lineOf(reply);
                }
            } else if (!(reply.is("NoRoute") || reply.is("NoSegment") || (reply.is("TooBig") && places.size() > 2))) {
                throw OsrmClient.refused(reply);
            }
        }
        // One leg without a road fails a whole request, so halve until that leg stands alone.
        if (places.size() == 2) {
            return places;
        }
        int middle = places.size() / 2;
        List<Point> line = new ArrayList<>(line(places.subList(0, middle + 1)));
        line.addAll(line(places.subList(middle, places.size())));
        return line;
    }

    /** OSRM moves a place to the nearest road however far that is, and only says how far. */
    boolean nearRoad(OsrmReply.Waypoint waypoint) {
        return metresFromRoad(waypoint) <= snapMetres;
    }

    static double metresFromRoad(OsrmReply.Waypoint waypoint) {
        return OsrmClient.required(OsrmClient.required(waypoint, "waypoints").distance(), "snapping distances");
    }

    private static List<Point> lineOf(OsrmReply reply) {
        OsrmReply.Route route = OsrmClient.required(reply.routes(), 1, "routes").get(0);
        OsrmReply.Line line = OsrmClient.required(route.geometry(), "geometry");
        return OsrmClient.required(line.coordinates(), "geometry").stream()
                .map(position -> new Point(position[1], position[0]))
                .toList();
    }
}
