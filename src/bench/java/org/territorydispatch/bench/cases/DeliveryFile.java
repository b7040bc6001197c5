package org.territorydispatch.bench.cases;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.territorydispatch.engine.routing.Stop;
import org.territorydispatch.engine.travel.Point;

/** Reads a clean CSV of parcels: date, id, lat, lon, and any of size, cell and driver. */
final class DeliveryFile {
    private DeliveryFile() {}

    static List<CaseDay> read(Path file) throws IOException {
        Map<LocalDate, List<NamedCsvRecord>> rowsByDate = new TreeMap<>();
        try (var rows = CsvReader.builder().ofNamedCsvRecord(file)) {
            for (NamedCsvRecord row : rows) {
                rowsByDate
                        .computeIfAbsent(LocalDate.parse(row.getField("date")), date -> new ArrayList<>())
                        .add(row);
            }
        }
        return rowsByDate.entrySet().stream()
                .map(day -> dayOf(day.getKey(), day.getValue()))
                .toList();
    }

    private static CaseDay dayOf(LocalDate date, List<NamedCsvRecord> rows) {
        Map<String, Stop> stops = new LinkedHashMap<>();
        Map<String, String> drivers = new HashMap<>();
        for (NamedCsvRecord row : rows) {
            String id = row.getField("id");
            var place = new Point(Double.parseDouble(row.getField("lat")), Double.parseDouble(row.getField("lon")));
            double size = filled(row, "size").map(Double::parseDouble).orElse(1.0);
            double sizeSoFar = stops.containsKey(id) ? stops.get(id).size() : 0;
            stops.put(
                    id, new Stop(id, place, filled(row, "cell").orElse(null), Case.SERVICE_MINUTES, sizeSoFar + size));
            filled(row, "driver").ifPresent(driver -> drivers.put(id, driver));
        }
        return new CaseDay(date, List.copyOf(stops.values()), Map.copyOf(drivers));
    }

    private static Optional<String> filled(NamedCsvRecord row, String column) {
        return row.findField(column).filter(text -> !text.isEmpty());
    }
}
