package org.territorydispatch.plans.exports;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.demand.DeliveryStatus;
import org.territorydispatch.demand.StopDetails;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.plans.RouteView.RouteStop;
import org.territorydispatch.plans.StopState;

/**
 * A plan as GPX 1.1: for each driver a route through the stops, for a navigator, and a track of the line driven.
 * Unassigned stops are waypoints, or without a place are listed in the description of the file. The schema fixes the order of all elements.
 */
final class PlanGpx {
    private final XMLStreamWriter xml;

    private PlanGpx(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] write(PlanExport plan, Function<RouteView, List<Point>> lines) {
        var out = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            new PlanGpx(xml).document(plan, lines);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Writing GPX into memory failed", e);
        }
        return out.toByteArray();
    }

    private void document(PlanExport plan, Function<RouteView, List<Point>> lines) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("gpx");
        xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "Territory Dispatch");
        unlocated(plan);
        for (UnassignedStop stop : plan.unassigned()) {
            Point place = stop.place();
            if (place != null) {
                startPoint("wpt", place);
                text("name", stop.id());
                describe(stop.state(), "Unassigned: " + stop.reason());
                xml.writeEndElement();
            }
        }
        for (RouteView route : plan.routes()) {
            route(plan, route);
        }
        for (RouteView route : plan.routes()) {
            track(route.driver(), lines.apply(route));
        }
        xml.writeEndDocument();
    }

    private void route(PlanExport plan, RouteView route) throws XMLStreamException {
        xml.writeStartElement("rte");
        text("name", route.driver());
        for (PlanExport.Waypoint point : plan.waypoints(route)) {
            routePoint(point);
        }
        xml.writeEndElement();
    }

    private void routePoint(PlanExport.Waypoint point) throws XMLStreamException {
        startPoint("rtept", point.place());
        text("time", point.time().toInstant().toString());
        text("name", point.name());
        RouteStop stop = point.stop();
        if (stop != null) {
            describe(stop.state(), stop.trip() == null ? null : "Trip " + stop.trip());
        }
        xml.writeEndElement();
    }

    private void unlocated(PlanExport plan) throws XMLStreamException {
        List<String> stops = plan.unassigned().stream()
                .filter(stop -> stop.place() == null)
                .map(stop -> description("Not located: " + stop.id(), stop.state()))
                .toList();
        if (!stops.isEmpty()) {
            xml.writeStartElement("metadata");
            text("desc", String.join("\n\n", stops));
            xml.writeEndElement();
        }
    }

    /** Navigators show a point's comment as its address. */
    private void describe(StopState state, @Nullable String heading) throws XMLStreamException {
        String address = state.details().address();
        if (address != null) {
            text("cmt", address);
        }
        String description = description(heading, state);
        if (!description.isEmpty()) {
            text("desc", description);
        }
    }

    /** A line for each thing that is known. */
    private static String description(@Nullable String heading, StopState state) {
        StopDetails details = state.details();
        return Stream.concat(
                        Stream.of(
                                heading,
                                state.done() == null
                                        ? null
                                        : state.status() == DeliveryStatus.FAILED ? "Failed" : "Done",
                                details.name(),
                                details.address(),
                                state.geocode() == null
                                        ? null
                                        : "Approximate: only the %s was found".formatted(state.geocode()),
                                details.phone(),
                                details.note()),
                        Stream.of(state.needs().columns(), details.extra())
                                .flatMap(fields -> fields.entrySet().stream())
                                .map(entry -> entry.getKey() + ": " + entry.getValue()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
    }

    private void track(String driver, List<Point> line) throws XMLStreamException {
        xml.writeStartElement("trk");
        text("name", driver);
        xml.writeStartElement("trkseg");
        for (Point point : line) {
            startPoint("trkpt", point);
            xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }

    /** GPX allows no exponent, and no longitude of +180. */
    private void startPoint(String element, Point place) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("lat", BigDecimal.valueOf(place.lat()).toPlainString());
        xml.writeAttribute(
                "lon",
                BigDecimal.valueOf(place.lon() == 180 ? -180 : place.lon()).toPlainString());
    }

    private void text(String element, String text) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "\uFFFD"));
        xml.writeEndElement();
    }
}
