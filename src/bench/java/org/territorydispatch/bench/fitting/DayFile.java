package org.territorydispatch.bench.fitting;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A clean CSV file with a date column, a day at a time, to post in parts. */
record DayFile(List<String> columns, List<List<Row>> days) {
    record Row(Map<String, String> fields) {
        String get(String column) {
            return fields.get(column);
        }
    }

    static DayFile read(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            List<NamedCsvRecord> records = reader.stream().toList();
            Map<String, List<Row>> byDate = records.stream()
                    .map(record -> new Row(record.getFieldsAsMap()))
                    .collect(Collectors.groupingBy(row -> row.get("date"), TreeMap::new, Collectors.toList()));
            return new DayFile(records.get(0).getHeader(), List.copyOf(byDate.values()));
        }
    }

    /** The days from {@code first} up to {@code end}. */
    String csv(int first, int end) {
        return csv(
                columns, days.subList(first, end).stream().flatMap(List::stream).toList());
    }

    static String csv(List<String> columns, List<Row> rows) {
        return rows.stream()
                .map(row -> columns.stream().map(row::get).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", String.join(",", columns) + "\n", "\n"));
    }

    String date(int day) {
        return days.get(day).get(0).get("date");
    }
}
