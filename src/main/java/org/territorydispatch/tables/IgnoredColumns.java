package org.territorydispatch.tables;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Layout.Heading;

/** Words the warning about a column that was not read. It is louder if the column looks like one that shapes a plan. */
final class IgnoredColumns {
    static final String LOUD = "ignored-important-column";

    /**
     * @param isTaken whether a caller's column could have taken such values
     * @param words whole words of a header
     * @param stems what a word may hold anywhere, as German and Dutch compounds do
     */
    private record Topic(String name, Predicate<Column<?>> isTaken, Set<String> words, Pattern stems, Pattern values) {
        boolean shows(Heading heading) {
            return Names.words(heading.text()).stream()
                            .anyMatch(word ->
                                    words.contains(word) || stems.matcher(word).find())
                    || !heading.samples().isEmpty()
                            && heading.samples().stream().allMatch(values.asMatchPredicate());
        }
    }

    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    "times",
                    column -> column.kind() == Kind.CLOCK,
                    Names.keys("""
                            time, times, window, windows, tw, slot, eta, hour, hours, minutes, min, mins, seconds, open,
                            opening, close, closing, earliest, latest, deadline, heure, heures, temps, hora, horas,
                            tiempo, tempo, ora, ore, durée, duur, uur, janela, ventana, franja, fascia, créneau"""),
                    Pattern.compile("zeit|dauer|tijd|horai|orari|dura[tc]|timewindow|timeslot"),
                    Pattern.compile("(?i)(.*[ T])?\\d{1,2}([:h]\\d{2}| ?[ap]m).{0,20}")),
            new Topic(
                    "weights or amounts",
                    column -> column.name().equals("size") || column.name().equals("capacity"),
                    Names.keys("""
                            kg, kgs, kilos, lb, lbs, wt, mass, poids, peso, cbm, cube, pallets, qty, parcels, packages,
                            pieces, load, payload, cantidad, aantal, Anzahl, colis, colli, bultos"""),
                    Pattern.compile("weight|gewicht|volum|quanti|menge"),
                    Pattern.compile("(?i)[\\d.,]+ ?(kg|g|t|lbs?|m3|m³)")),
            new Topic(
                    "places",
                    column -> column.kind() == Kind.COORDINATE,
                    Names.keys("""
                            lat, lon, lng, latlng, latlon, gps, geo, geom, geometry, wkt, easting, northing, location,
                            place, destination, addr, street, rue, calle, rua, morada, Standort"""),
                    Pattern.compile(
                            "latitud|longitud|[ck]oord|add?res|anschrift|stra(ss|ß)e|straat|direccion|indirizz|endereco"),
                    Pattern.compile("(?i)(point ?)?\\(?-?\\d{1,3}[.,]\\d{4,}([,; ]+-?\\d{1,3}[.,]\\d{4,})?\\)?")));

    private IgnoredColumns() {}

    static Warning warning(Heading heading, List<Column<?>> columns) {
        return TOPICS.stream()
                .filter(topic ->
                        !heading.passedOver() && columns.stream().anyMatch(topic.isTaken()) && topic.shows(heading))
                .findFirst()
                .map(topic -> new Warning(
                        LOUD,
                        "The column %s looks like %s, and was ignored: no plan will heed it. To have it read, add ?column=FIELD:%s."
                                .formatted(
                                        Problem.quote(heading.text()), topic.name(), Texts.mended(heading.text(), 60))))
                .orElseGet(() -> TableReport.ignored(heading.text()));
    }
}
