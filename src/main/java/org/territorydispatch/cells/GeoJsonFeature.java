package org.territorydispatch.cells;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature as the file has it, with nothing checked but its syntax.
 *
 * @param where its path in the file
 * @param properties the text of those that were asked for
 * @param geometries none for a null geometry, several for a collection
 */
record GeoJsonFeature(String where, @Nullable String id, Map<String, String> properties, List<Figure> geometries) {
    /** One geometry. */
    record Figure(String type, Nest coordinates) {}

    /** Coordinates at any depth. */
    sealed interface Nest {}

    record Position(double x, double y) implements Nest {}

    record Group(List<Nest> members) implements Nest {}
}
