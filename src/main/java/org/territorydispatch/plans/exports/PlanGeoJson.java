package org.territorydispatch.plans.exports;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.plans.RouteView.RouteStop;
import tools.jackson.databind.json.JsonMapper;

/** A plan as a GeoJSON FeatureCollection. Each feature's {@code kind} is route, stop, unassigned or depot, or start or end for a driver's own places. */
final class PlanGeoJson {
    private record Collection(String type, List<Feature> features) {}

    /** @param geometry null for a stop that was not located, as RFC 7946 provides */
    private record Feature(String type, @Nullable Geometry geometry, Record properties) {
        Feature(@Nullable Geometry geometry, Record properties) {
            this("Feature", geometry, properties);
        }
    }

    private record Geometry(String type, List<?> coordinates) {}

    private record OfDepot(String kind, String id) {}

    private record OfOwnPlace(String kind, String driver) {}

    private record OfRoute(
            String kind,
            String driver,
            @Nullable String driverName,
            int stops,
            OffsetDateTime departure,
            OffsetDateTime end,
            double durationMinutes,
            double distanceKm,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<RouteView.Reload> reloads,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            OffsetDateTime endEarliest,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            OffsetDateTime endLatest) {}

    private record OfStop(
            String kind,
            String driver,
            int sequence,
            @JsonUnwrapped RouteStop stop) {}

    private record OfUnassigned(String kind, @JsonUnwrapped UnassignedStop stop) {}

    private PlanGeoJson() {}

    static byte[] write(PlanExport plan, Function<RouteView, List<Point>> lines) {
        var features = new ArrayList<Feature>();
        plan.routes().forEach(route -> features.add(new Feature(line(lines.apply(route)), properties(route))));
        for (RouteView route : plan.routes()) {
            int sequence = 0;
            for (RouteStop stop : route.stops()) {
                features.add(new Feature(
                        point(stop.lat(), stop.lon()), new OfStop("stop", route.driver(), ++sequence, stop)));
            }
            Stream.concat(ownPlace("start", route.startLocation(), route), ownPlace("end", route.endLocation(), route))
                    .forEach(features::add);
        }
        for (UnassignedStop stop : plan.unassigned()) {
            features.add(new Feature(
                    stop.place() == null ? null : point(stop.lat(), stop.lon()), new OfUnassigned("unassigned", stop)));
        }
        features.add(new Feature(point(plan.depot().lat(), plan.depot().lon()), new OfDepot("depot", plan.depotId())));
        return JsonMapper.shared().writeValueAsBytes(new Collection("FeatureCollection", features));
    }

    private static OfRoute properties(RouteView route) {
        return new OfRoute(
                "route",
                route.driver(),
                route.driverName(),
                route.stops().size(),
                route.departure(),
                route.end(),
                route.durationMinutes(),
                route.distanceKm(),
                route.reloads(),
                route.endEarliest(),
                route.endLatest());
    }

    private static Stream<Feature> ownPlace(String kind, @Nullable Point place, RouteView route) {
        return Stream.ofNullable(place)
                .map(own -> new Feature(point(own.lat(), own.lon()), new OfOwnPlace(kind, route.driver())));
    }

    private static Geometry point(double lat, double lon) {
        return new Geometry("Point", List.of(lon, lat));
    }

    /** Cut where it crosses the date line, as RFC 7946 asks, or a viewer would draw it around the world. */
    private static Geometry line(List<Point> points) {
        var parts = new ArrayList<List<List<Double>>>();
        var part = new ArrayList<List<Double>>();
        Point previous = points.get(0);
        for (Point point : points) {
            if (Math.abs(point.lon() - previous.lon()) > 180) {
                double edge = Math.copySign(180, previous.lon());
                double span = point.lon() + 2 * edge - previous.lon();
                double share = span == 0 ? 0 : (edge - previous.lon()) / span;
                double lat = previous.lat() + share * (point.lat() - previous.lat());
                part.add(List.of(edge, lat));
                parts.add(part);
                part = new ArrayList<>(List.of(List.of(-edge, lat)));
            }
            part.add(List.of(point.lon(), point.lat()));
            previous = point;
        }
        parts.add(part);
        return parts.size() == 1 ? new Geometry("LineString", part) : new Geometry("MultiLineString", parts);
    }
}
