package org.territorydispatch.tables;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Spelling;
import org.territorydispatch.tables.Layout.Heading;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/** A JSON array of flat objects. Unlike a table's header, a field must be known by its exact name. */
final class JsonSource implements Source, Entry.Places {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(1 << 18).build())
            .build();

    private final TextFile file;
    private final List<Column<?>> columns;
    private final Limits limits;
    private final Map<String, Integer> columnByPath = new LinkedHashMap<>();
    private final Set<String> parents = new HashSet<>();
    /** The path by which each column was last given; null if it never was. */
    private final @Nullable String[] givenAs;

    JsonSource(TextFile file, List<Column<?>> columns, Limits limits) {
        this.file = file;
        this.columns = columns;
        this.limits = limits;
        givenAs = new String[columns.size()];
        for (int c = 0; c < columns.size(); c++) {
            columnByPath.put(columns.get(c).name(), c);
            String nested = columns.get(c).nestedPath();
            if (nested != null) {
                columnByPath.put(nested, c);
                parents.add(nested.substring(0, nested.indexOf('.')));
            }
        }
    }

    @Override
    public void scan(Consumer<Entry> entries, InputErrors faults) throws IOException {
        try (Reader text = file.open();
                JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw Problem.unreadable(
                        "body", "This is %s. Send a list of objects, in [ ], or a table.".formatted(describe(json)));
            }
            for (long index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
                @Nullable Value[] values = new Value[columns.size()];
                if (json.currentToken() == JsonToken.START_OBJECT) {
                    readFields(json, "", index, values, faults);
                    entries.accept(new Entry(this, index, values, false));
                } else {
                    faults.add(row(index), "This is %s. Give an object, in { }.".formatted(describe(json)));
                    skip(json);
                }
            }
            if (json.nextToken() != null) {
                throw malformed(json.currentTokenLocation(), "More follows the list's closing ]");
            }
        } catch (JacksonException e) {
            // The library's message goes on to name its own settings.
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceAll(" \\((code|start|for|from) .*?\\)", "")
                    .split(": | `", 2)[0];
            throw malformed(e.getLocation(), Samples.shorten(cause.strip().replaceAll("\\p{Cntrl}", "?")));
        }
    }

    private void readFields(JsonParser json, String prefix, long index, @Nullable Value[] values, InputErrors faults) {
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String path = prefix.isEmpty() ? json.currentName() : prefix + json.currentName();
            JsonToken token = json.nextToken();
            Integer column = columnByPath.get(path);
            if (token == JsonToken.START_OBJECT && parents.contains(path)) {
                readFields(json, path + ".", index, values, faults);
            } else if (column != null) {
                givenAs[column] = path;
                Value value = value(json);
                values[column] = values[column] == null ? value : Value.fault("The field is given twice. Keep one.");
            } else if (!parents.contains(path)) {
                String shown = Problem.quote(path);
                faults.add(
                        row(index) + "." + shown.substring(1, shown.length() - 1),
                        faults.isFull()
                                ? ""
                                : "%s is no known field. Did you mean \"%s\"?".formatted(shown, nearest(path)));
                skip(json);
            } else if (token != JsonToken.VALUE_NULL) {
                faults.add(row(index) + "." + path, "This is %s. Give an object, in { }.".formatted(describe(json)));
                skip(json);
            }
        }
    }

    private Value value(JsonParser json) {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return Value.EMPTY;
        }
        if (token.isNumeric()) {
            return new Value(json.getString(), Value.Type.NUMBER);
        }
        if (token == JsonToken.VALUE_STRING) {
            return json.getString().isBlank() ? Value.EMPTY : new Value(json.getString(), Value.Type.TEXT);
        }
        Value fault = Value.fault("This is %s. Give text or a number.".formatted(describe(json)));
        skip(json);
        return fault;
    }

    private void skip(JsonParser json) {
        for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
            if (json.streamReadContext().getNestingDepth() > limits.of(Limit.JSON_DEPTH)) {
                throw limits.exceeded(Limit.JSON_DEPTH, "body");
            }
            JsonToken token = json.nextToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    /** An alias points at its field at once: "longitude" is nearer to "lon" than its letters say. */
    private String nearest(String path) {
        String key = Header.key(path);
        for (Column<?> column : columns) {
            if (column.aliases().stream().map(Header::key).anyMatch(key::equals)) {
                return column.name();
            }
        }
        var known = new ArrayList<>(columnByPath.keySet());
        known.addAll(parents);
        return Spelling.nearest(path, known);
    }

    private static String describe(JsonParser json) {
        JsonToken token = json.currentToken();
        if (token == null) {
            return "empty";
        }
        return switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + Problem.quote(json.getString());
            default -> Samples.shorten(json.getString());
        };
    }

    private static Problem malformed(@Nullable TokenStreamLocation at, String cause) {
        String where = at == null || at.getLineNr() < 1
                ? "body"
                : "line %d, character %d".formatted(at.getLineNr(), at.getColumnNr());
        return Problem.unreadable(where, "The JSON is broken or cut off here: %s. Mend it.".formatted(cause));
    }

    @Override
    public Layout layout() {
        var headings = new ArrayList<Heading>();
        for (int c = 0; c < givenAs.length; c++) {
            if (givenAs[c] != null) {
                headings.add(new Heading(header(c), c, List.of()));
            }
        }
        return new Layout("json", file.charset().name(), null, List.of(), null, headings);
    }

    @Override
    public String row(long position) {
        return "[" + position + "]";
    }

    @Override
    public String cell(long position, int column) {
        return row(position) + "." + header(column);
    }

    @Override
    public String header(int column) {
        String path = givenAs[column];
        return path == null ? columns.get(column).name() : path;
    }

    @Override
    public @Nullable String sheet() {
        return null;
    }
}
