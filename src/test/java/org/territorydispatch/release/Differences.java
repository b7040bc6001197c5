package org.territorydispatch.release;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Lists where an answer no longer says what it said. New fields and new columns do not count. */
final class Differences {
    private Differences() {}

    static List<String> of(String place, JsonNode before, JsonNode after) {
        List<String> found = new ArrayList<>();
        if (before.isObject() && after.isObject()) {
            before.forEachEntry((name, value) -> found.addAll(of(place + "/" + name, value, after.path(name))));
        } else if (before.isArray() && after.isArray() && before.size() == after.size()) {
            for (int index = 0; index < before.size(); index++) {
                found.addAll(of(place + "/" + index, before.get(index), after.get(index)));
            }
        } else if (!before.equals(after)) {
            found.add("%s was %s and is %s".formatted(place, before, after.isMissingNode() ? "gone" : after));
        }
        return found;
    }

    static List<String> ofTables(String place, String before, String after) {
        return of(place, rows(before), rows(after));
    }

    private static JsonNode rows(String csv) {
        return JsonMapper.shared()
                .valueToTree(CsvReader.builder().ofNamedCsvRecord(csv).stream()
                        .map(row -> new LinkedHashMap<>(row.getFieldsAsMap()))
                        .toList());
    }
}
