package org.territorydispatch.cells;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotCell;
import org.territorydispatch.engine.cells.Centres;
import org.territorydispatch.engine.cells.Shape;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Upload;

/** Reads cells from GeoJSON features. */
final class GeoJsonCells {
    /** Properties that may hold the id, best first, in lower case and without punctuation. */
    private static final List<String> USUAL_IDS =
            List.of("id", "cell", "cellid", "postcode", "postalcode", "zip", "zipcode", "plz", "zone", "name");

    private static final Map<String, Integer> GREATEST_FIGURES =
            Map.of("meanStops", 1_000_000, "stdDevStops", 1_000_000, "minutesPerStop", 1440);
    private static final int LONGEST_ID = 200;

    private final InputErrors errors = new InputErrors();
    private final List<String> mended = new ArrayList<>();
    private final List<String> merged = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private GeoJsonCells() {}

    /** @param idProperty null to look for a usual one */
    static PostedCells read(Upload upload, @Nullable String idProperty, Limits limits) {
        try (Reader text = upload.text()) {
            GeoJsonParser.Document document = GeoJsonParser.parse(
                    text,
                    limits,
                    name -> name.equalsIgnoreCase(idProperty)
                            || GREATEST_FIGURES.containsKey(name)
                            || USUAL_IDS.contains(plain(name)));
            GeoJsonGround.requireDegrees(document.crs());
            return new GeoJsonCells().cells(document, idProperty, limits);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PostedCells cells(GeoJsonParser.Document document, @Nullable String asked, Limits limits) {
        if (document.features().stream()
                .allMatch(feature -> feature.geometries().isEmpty())) {
            throw Problem.invalid("features", "No feature has a geometry. Add some, or send [] to remove every cell.");
        }
        String idProperty = idProperty(document, asked);
        Map<String, List<GeoJsonFeature>> byId = new LinkedHashMap<>();
        for (GeoJsonFeature feature : document.features()) {
            id(feature, idProperty)
                    .ifPresent(id ->
                            byId.computeIfAbsent(id, first -> new ArrayList<>()).add(feature));
        }
        limits.check(Limit.CELLS, "features", byId.size());
        List<DepotCell> cells = new ArrayList<>();
        byId.forEach((id, features) -> {
            try {
                cell(id, features).ifPresentOrElse(cells::add, () -> skipped.add(id));
            } catch (Problem fault) {
                fault.errors().forEach(error -> errors.add(error.where(), error.message()));
            }
        });
        errors.throwIfAny();
        List<Warning> warnings = new ArrayList<>();
        PostedCells.warn(warnings, "polygons-mended", "Rings that crossed were mended in", mended);
        PostedCells.warn(warnings, "features-merged", "Features that share an id became one cell", merged);
        PostedCells.warn(warnings, "features-skipped", "Features without a geometry were left out", skipped);
        return new PostedCells(cells, warnings, idProperty, null);
    }

    /** Null where the features' own {@code id} members serve. Being often mere row numbers, they outrank only a name. */
    private static @Nullable String idProperty(GeoJsonParser.Document document, @Nullable String asked) {
        List<String> present = document.features().stream()
                .flatMap(feature -> feature.properties().keySet().stream())
                .distinct()
                .toList();
        Optional<String> found = asked == null
                ? USUAL_IDS.stream()
                        .flatMap(usual ->
                                present.stream().filter(name -> plain(name).equals(usual)))
                        .findFirst()
                : present.contains(asked)
                        ? Optional.of(asked)
                        : present.stream().filter(asked::equalsIgnoreCase).findFirst();
        boolean ownIds = document.features().stream().allMatch(feature -> feature.id() != null);
        boolean ownIdsWin = asked == null
                ? found.map(name -> plain(name).equals("name")).orElse(true)
                : found.isEmpty() && asked.equals("id");
        if (ownIds && ownIdsWin) {
            return null;
        }
        String choices = document.propertyNames().stream().map(Problem::quote).collect(Collectors.joining(", "));
        return found.orElseThrow(() -> Problem.invalid(
                "idProperty",
                "%s. %s."
                        .formatted(
                                asked == null
                                        ? "No property looks like a cell's id"
                                        : "No feature has the property " + Problem.quote(asked),
                                choices.isEmpty()
                                        ? "Give each feature a property \"id\""
                                        : "Name one of these in ?idProperty=: " + choices)));
    }

    private Optional<String> id(GeoJsonFeature feature, @Nullable String idProperty) {
        String id = idProperty == null ? feature.id() : feature.properties().get(idProperty);
        String where = feature.where() + (idProperty == null ? "id" : "properties." + idProperty);
        if (id == null || id.isBlank()) {
            errors.add(where, "This is missing or empty. Give the cell's id as text or a number.");
        } else if (id.codePointCount(0, id.length()) > LONGEST_ID) {
            errors.add(where, "%s is too long. Give at most %d characters.".formatted(Problem.quote(id), LONGEST_ID));
        } else if (id.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            errors.add(where, "%s holds a character that is not text. Remove it.".formatted(Problem.quote(id)));
        } else {
            return Optional.of(id.strip());
        }
        return Optional.empty();
    }

    private Optional<DepotCell> cell(String id, List<GeoJsonFeature> features) {
        List<GeoJsonGround> grounds = features.stream().map(GeoJsonGround::of).toList();
        List<Shape.Part> polygons =
                grounds.stream().flatMap(ground -> ground.polygons().stream()).toList();
        List<Point> points =
                grounds.stream().flatMap(ground -> ground.points().stream()).toList();
        if (polygons.isEmpty() && points.isEmpty()) {
            return Optional.empty();
        }
        GeoJsonFeature first = features.get(0);
        Shape shape = polygons.isEmpty()
                ? null
                : Shape.of(polygons)
                        .orElseThrow(() -> Problem.invalid(
                                first.where() + "geometry",
                                "The polygon of %s encloses no ground. Give a ring of three or more corners."
                                        .formatted(Problem.quote(id))));
        if (features.size() > 1) {
            merged.add(id);
        } else if (shape != null && shape.repaired()) {
            mended.add(id);
        }
        return Optional.of(new DepotCell(
                id,
                shape != null ? shape.centre() : points.size() == 1 ? points.get(0) : Centres.of(points),
                shape,
                figure(first, "meanStops"),
                figure(first, "stdDevStops"),
                figure(first, "minutesPerStop")));
    }

    private @Nullable Double figure(GeoJsonFeature feature, String name) {
        String text = feature.properties().get(name);
        if (text == null || text.isBlank()) {
            return null;
        }
        int most = GREATEST_FIGURES.getOrDefault(name, 0);
        double value = number(text);
        if (!(value >= 0 && value <= most)) {
            errors.add(
                    feature.where() + "properties." + name,
                    "%s will not do. Give a number from 0 to %d.".formatted(Problem.quote(text), most));
        }
        return value;
    }

    private static double number(String text) {
        try {
            return text.length() > LONGEST_ID ? Double.NaN : new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }
}
