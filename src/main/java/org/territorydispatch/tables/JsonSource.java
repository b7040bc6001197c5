package org.territorydispatch.tables;

import java.io.IOException;
import java.io.Reader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Spelling;
import org.territorydispatch.tables.Column.Kind;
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

    private static final int FAULTS_A_ROW = 100;
    /** One more than a span has. */
    private static final int FIELDS_OF_AN_ITEM = 3;

    private static final Value TWICE = Value.fault("The field is given twice. Keep one.");

    private final TextFile file;
    /** The field that holds the list, if the list is not the whole body; else empty. */
    private final String listName;
    /** The column that takes unknown fields; -1 if they are faults. */
    private final int keeper;

    private final List<Column<?>> columns;
    private final Limits limits;
    private final Map<String, Integer> columnByPath = new LinkedHashMap<>();
    /** For a field that is mapped to one amount, as by load:kg, that amount's name. */
    private final Map<String, String> keyByPath = new HashMap<>();

    private final Set<String> parents = new HashSet<>();
    /** The path by which each column was last given; null if it never was. */
    private final @Nullable String[] givenAs;

    JsonSource(TextFile file, String listName, List<Column<?>> columns, ReadOptions options, Limits limits) {
        this.listName = listName;
        keeper = options.keepColumns()
                ? columns.stream().map(Column::keepsTexts).toList().indexOf(true)
                : -1;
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
        // What the depot keeps is about its files, and must not bend the API's own names.
        options.keptMappings().stream()
                .filter(mapping -> mapping.columnAmong(columns) >= 0)
                .forEach(mapping -> columnByPath.putIfAbsent(mapping.header(), mapping.columnAmong(columns)));
        options.mappings().forEach(mapping -> columnByPath.put(mapping.header(), mapping.columnAmong(columns)));
        Stream.concat(options.keptMappings().stream(), options.mappings().stream())
                .forEach(mapping -> keyByPath.put(mapping.header(), mapping.labelOf(mapping.header())));
    }

    @Override
    public void scan(Consumer<Entry> entries) throws IOException {
        try (Reader text = file.open();
                JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            if (json.nextToken() != JsonToken.START_ARRAY) {
                throw Problem.unreadable(
                        "body", "This is %s. Send a list of objects, in [ ], or a table.".formatted(describe(json)));
            }
            for (long index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
                @Nullable Value[] values = new Value[columns.size()];
                if (json.currentToken() == JsonToken.START_OBJECT) {
                    var faults = new ArrayList<InputError>();
                    readFields(json, "", index, values, faults);
                    entries.accept(new Entry(this, index, values, false, faults));
                } else {
                    entries.accept(Entry.misshapen(
                            this, index, "This is %s. Give an object, in { }.".formatted(describe(json))));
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

    private void readFields(
            JsonParser json, String prefix, long index, @Nullable Value[] values, List<InputError> faults) {
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String path = prefix.isEmpty() ? json.currentName() : prefix + json.currentName();
            JsonToken token = json.nextToken();
            Integer column = columnByPath.get(path);
            if (token == JsonToken.START_OBJECT && parents.contains(path)) {
                readFields(json, path + ".", index, values, faults);
            } else if (column != null) {
                read(json, path, column, values);
            } else if (keeper >= 0 && !parents.contains(path)) {
                read(json, path, keeper, values);
            } else {
                if (faults.size() < FAULTS_A_ROW && (token != JsonToken.VALUE_NULL || !parents.contains(path))) {
                    faults.add(strange(json, path, index));
                }
                skip(json);
            }
        }
    }

    private void read(JsonParser json, String path, int column, @Nullable Value[] values) {
        Value earlier = values[column];
        if (columns.get(column).kind() != Kind.PAIRS) {
            givenAs[column] = path;
            Value value = valueOf(columns.get(column).kind(), json);
            values[column] = earlier == null ? value : TWICE;
            return;
        }
        givenAs[column] = columns.get(column).name();
        boolean texts = columns.get(column).keepsTexts();
        Value pairs = earlier == null ? Value.of(new LinkedHashMap<>()) : earlier;
        if (!path.equals(columns.get(column).name())) {
            Value value = json.currentToken().isBoolean() ? Value.typed(json.getString()) : value(json);
            pairs = value.isEmpty() ? pairs : with(pairs, keyByPath.getOrDefault(path, path), value);
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                json.nextToken();
                pairs = with(pairs, key, member(json, texts));
            }
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            pairs = wrong(json, texts ? "an object with text values, in { }" : "numbers by name, such as {\"kg\": 12}");
        }
        values[column] = pairs;
    }

    private Value member(JsonParser json, boolean text) {
        if (text) {
            return json.currentToken() == JsonToken.VALUE_STRING
                    ? new Value(json.getString(), Value.Type.TEXT)
                    : wrong(json, "text, in quotes");
        }
        return json.currentToken().isNumeric() ? value(json) : wrong(json, "a number");
    }

    private Value valueOf(Kind kind, JsonParser json) {
        JsonToken token = json.currentToken();
        if (kind == Kind.FLAG && token != JsonToken.VALUE_NULL) {
            return token.isBoolean() ? Value.typed(json.getString()) : wrong(json, "true or false");
        }
        if (!kind.isList() || token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NULL) {
            return value(json);
        }
        return token == JsonToken.START_ARRAY ? list(json) : wrong(json, "a list, in [ ]");
    }

    /** Keeps one item more than any list may have, which is enough to refuse it. */
    private Value list(JsonParser json) {
        var items = new LinkedHashMap<String, Value>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Value item = json.currentToken() == JsonToken.START_OBJECT ? object(json) : listed(json);
            if (items.size() <= Listed.MOST_DATE_SPANS) {
                items.put(Integer.toString(items.size()), item);
            }
        }
        return new Value("[…]", Value.Type.LIST, items);
    }

    private Value object(JsonParser json) {
        var fields = new LinkedHashMap<String, Value>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String name = Samples.shorten(json.currentName());
            Value field = json.nextToken() == JsonToken.VALUE_NULL ? Value.EMPTY : listed(json);
            if (fields.size() < FIELDS_OF_AN_ITEM) {
                fields.merge(name, field, (first, second) -> TWICE);
            }
        }
        return new Value("{}", Value.Type.OBJECT, fields);
    }

    private Value listed(JsonParser json) {
        return json.currentToken() == JsonToken.VALUE_STRING
                ? new Value(Samples.shorten(json.getString()), Value.Type.TEXT)
                : wrong(json, "text, in quotes");
    }

    private static Value with(Value pairs, String key, Value member) {
        if (pairs.type() == Value.Type.FAULT) {
            return pairs;
        }
        pairs.members().merge(key, member, (first, second) -> TWICE);
        return pairs.members().size() > Pairs.MOST ? Value.fault(Pairs.TOO_MANY) : pairs;
    }

    private InputError strange(JsonParser json, String path, long index) {
        if (parents.contains(path)) {
            return new InputError(
                    row(index) + "." + path, "This is %s. Give an object, in { }.".formatted(describe(json)));
        }
        String shown = Problem.quote(path);
        return new InputError(
                row(index) + "." + shown.substring(1, shown.length() - 1),
                shown + " is no known field." + advice(path));
    }

    private Value wrong(JsonParser json, String expected) {
        Value fault = Value.fault("This is %s. Give %s.".formatted(describe(json), expected));
        skip(json);
        return fault;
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
        return wrong(json, "text or a number");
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
    private String advice(String path) {
        String key = Names.key(path);
        for (Column<?> column : columns) {
            boolean likely = column.parts().stream()
                    .anyMatch(
                            part -> part.role() == Part.Role.MAIN && part.keys().contains(key));
            if (likely || column.keys().contains(key)) {
                return Spelling.suggestion(column.name(), List.of(column.name()));
            }
        }
        var known = new ArrayList<>(columnByPath.keySet());
        known.addAll(parents);
        String suggestion = Spelling.suggestion(path, known);
        return suggestion.isEmpty()
                ? " The fields here are %s."
                        .formatted(String.join(
                                ", ", columns.stream().map(Column::name).toList()))
                : suggestion;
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
                headings.add(new Heading(header(c), c, List.of(), false));
            }
        }
        return new Layout("json", file.charset().name(), null, List.of(), null, headings, List.of());
    }

    @Override
    public @Nullable LocalDate dayZero() {
        return null;
    }

    /** A date that is only compared with the day is the one JSON value that may be wrong. */
    @Override
    public boolean isTentative(int column) {
        return columns.get(column).expectedDay() != null;
    }

    @Override
    public String row(long position) {
        return listName + "[" + position + "]";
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
