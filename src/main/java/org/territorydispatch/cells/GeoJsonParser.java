package org.territorydispatch.cells;

import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.cells.GeoJsonFeature.Figure;
import org.territorydispatch.cells.GeoJsonFeature.Group;
import org.territorydispatch.cells.GeoJsonFeature.Nest;
import org.territorydispatch.cells.GeoJsonFeature.Position;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/**
 * Streams a GeoJSON document, and counts its points as they come, so that a huge one is refused before it fills the
 * heap. Members that the format allows and we do not need are skipped.
 */
final class GeoJsonParser {
    private static final int MOST_PROPERTY_NAMES = 30;
    /** Features that share an id are one cell, so a file may hold more features than a depot may hold cells. */
    private static final int FEATURES_PER_CELL = 10;

    private final JsonParser json;
    private final Limits limits;
    private final Predicate<String> wantedProperty;
    private final List<GeoJsonFeature> features = new ArrayList<>();
    private final Set<String> propertyNames = new LinkedHashSet<>();
    private @Nullable String crs;
    private long points;
    private long lists;

    /**
     * @param crs the coordinate system that the file names, if it names one
     * @param propertyNames the first few that occur, wanted or not
     */
    record Document(List<GeoJsonFeature> features, @Nullable String crs, Set<String> propertyNames) {}

    private GeoJsonParser(JsonParser json, Limits limits, Predicate<String> wantedProperty) {
        this.json = json;
        this.limits = limits;
        this.wantedProperty = wantedProperty;
    }

    static Document parse(Reader text, Limits limits, Predicate<String> wantedProperty) {
        int depth = (int) Math.min(StreamReadConstraints.DEFAULT_MAX_DEPTH, limits.of(Limit.JSON_DEPTH));
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(depth).build())
                .build();
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), text)) {
            try {
                return new GeoJsonParser(json, limits, wantedProperty).document();
            } catch (JacksonException e) {
                boolean deep = e instanceof StreamConstraintsException
                        && json.streamReadContext().getNestingDepth() >= depth;
                throw deep ? limits.exceeded(Limit.JSON_DEPTH, "body") : broken(json.currentLocation());
            }
        }
    }

    private Document document() {
        json.nextToken();
        String type = object("", true);
        if (json.nextToken() != null) {
            throw broken(json.currentTokenLocation());
        }
        if (!type.equals("FeatureCollection") && !type.equals("Feature")) {
            throw Problem.unreadable(
                    "type",
                    "This object's type is %s. Send a GeoJSON FeatureCollection, a list of cells in [ ], or a table."
                            .formatted(type.isEmpty() ? "missing" : Problem.quote(type)));
        }
        return new Document(features, crs, propertyNames);
    }

    /** Reads a feature, or at the top a collection too, and gives its type, which may come after all else. */
    private String object(String where, boolean top) {
        String type = "";
        String id = null;
        Map<String, String> properties = Map.of();
        List<Figure> figures = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String name = json.currentName();
            json.nextToken();
            switch (name) {
                case "type" -> type = String.valueOf(scalar());
                case "id" -> id = scalar();
                case "properties" -> properties = properties(wantedProperty, true);
                case "geometry" -> geometry(where + name, figures);
                case "crs" -> crs();
                case "features" -> features(top);
                default -> json.skipChildren();
            }
        }
        if (!top || type.equals("Feature")) {
            features.add(new GeoJsonFeature(where, id, properties, figures));
        }
        return type;
    }

    private void features(boolean top) {
        if (!top) {
            json.skipChildren();
            return;
        }
        expect(JsonToken.START_ARRAY, "features", "a list of features");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            String where = "features[%d]".formatted(features.size());
            if (features.size() / FEATURES_PER_CELL >= limits.of(Limit.CELLS)) {
                throw limits.exceeded(Limit.CELLS, where);
            }
            expect(JsonToken.START_OBJECT, where, "a Feature object");
            object(where + ".", false);
        }
    }

    private Map<String, String> properties(Predicate<String> wanted, boolean ofFeature) {
        Map<String, String> found = new LinkedHashMap<>();
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return found;
        }
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String name = json.currentName();
            json.nextToken();
            String value = scalar();
            if (value != null && wanted.test(name) && found.size() < MOST_PROPERTY_NAMES) {
                found.put(name, value);
            }
            if (value != null && ofFeature && propertyNames.size() < MOST_PROPERTY_NAMES) {
                propertyNames.add(name);
            }
        }
        return found;
    }

    /** The 2008 form of GeoJSON names a system by {@code name}; its drafts used an EPSG {@code code}. */
    private void crs() {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            String name = scalar();
            crs = name == null ? crs : name;
            return;
        }
        while (json.nextToken() != JsonToken.END_OBJECT) {
            json.nextToken();
            Map<String, String> named = properties(Set.of("name", "code")::contains, false);
            if (!named.isEmpty()) {
                crs = named.getOrDefault("name", "EPSG:" + named.get("code"));
            }
        }
    }

    private void geometry(String where, List<Figure> figures) {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return;
        }
        expect(JsonToken.START_OBJECT, where, "a geometry object");
        String type = "";
        Nest coordinates = null;
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String name = json.currentName();
            json.nextToken();
            switch (name) {
                case "type" -> type = String.valueOf(scalar());
                case "coordinates" -> coordinates = nest(where + ".coordinates");
                case "crs" -> crs();
                case "geometries" -> {
                    expect(JsonToken.START_ARRAY, where + ".geometries", "a list of geometries");
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        geometry(where, figures);
                    }
                }
                default -> json.skipChildren();
            }
        }
        if (coordinates != null) {
            figures.add(new Figure(type, coordinates));
        } else if (!type.equals("GeometryCollection")) {
            throw Problem.invalid(where + ".coordinates", "This is missing. Give the geometry's coordinates.");
        }
    }

    private Nest nest(String where) {
        expect(JsonToken.START_ARRAY, where, "lists that end in [longitude, latitude] numbers");
        if (json.nextToken().isNumeric()) {
            countPoint(where);
            double x = json.getDoubleValue();
            if (!json.nextToken().isNumeric()) {
                throw Problem.invalid(
                        where, "A position has only one number, %s. Give [longitude, latitude].".formatted(x));
            }
            var position = new Position(x, json.getDoubleValue());
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            return position;
        }
        List<Nest> members = new ArrayList<>(1);
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            members.add(nest(where));
        }
        // Sound polygons have fewer lists than points, so this stops only a flood of empty or needlessly deep ones.
        if (++lists > limits.of(Limit.POLYGON_POINTS)) {
            throw limits.exceeded(Limit.POLYGON_POINTS, where);
        }
        return new Group(members);
    }

    private void countPoint(String where) {
        if (++points > limits.of(Limit.POLYGON_POINTS)) {
            throw limits.exceeded(Limit.POLYGON_POINTS, where);
        }
    }

    /** Text or a number's digits; null for anything else, which is skipped. */
    private @Nullable String scalar() {
        JsonToken token = json.currentToken();
        json.skipChildren();
        return token == JsonToken.VALUE_STRING || token.isNumeric() ? json.getString() : null;
    }

    private void expect(JsonToken token, String where, String wanted) {
        if (json.currentToken() != token) {
            throw Problem.invalid(where, "Found %s. Give %s.".formatted(Problem.quote(json.getString()), wanted));
        }
    }

    private static Problem broken(TokenStreamLocation at) {
        return Problem.unreadable(
                "line %d, character %d".formatted(at.getLineNr(), at.getColumnNr()),
                "The GeoJSON is broken or cut off here. Export it again.");
    }
}
