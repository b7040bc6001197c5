package org.territorydispatch.plans.exports;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.plans.RouteView;
import org.territorydispatch.plans.RouteView.RouteStop;

/**
 * A plan as GPX 1.1: for each driver a route through the stops, for a navigator, and a track of the line driven.
 * Unassigned stops are waypoints. The schema fixes the order of all elements.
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
        for (UnassignedStop stop : plan.unassigned()) {
            startPoint("wpt", new Point(stop.lat(), stop.lon()));
            text("name", stop.id());
            text("desc", "Unassigned: " + stop.reason());
            xml.writeEndElement();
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
        routePoint(plan.depot(), route.departure(), plan.depotId());
        for (RouteStop stop : route.stops()) {
            routePoint(new Point(stop.lat(), stop.lon()), stop.arrival(), stop.id());
        }
        routePoint(plan.depot(), route.end(), plan.depotId());
        xml.writeEndElement();
    }

    private void routePoint(Point place, OffsetDateTime time, String name) throws XMLStreamException {
        startPoint("rtept", place);
        text("time", time.toInstant().toString());
        text("name", name);
        xml.writeEndElement();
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
