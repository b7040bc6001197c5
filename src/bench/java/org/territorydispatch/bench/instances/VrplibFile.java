package org.territorydispatch.bench.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file in the VRPLIB format: a header of names and values, and sections of rows of numbers. */
record VrplibFile(Map<String, String> header, Map<String, List<double[]>> sections) {
    static VrplibFile of(List<String> lines) {
        Map<String, String> header = new HashMap<>();
        Map<String, List<double[]>> sections = new HashMap<>();
        List<double[]> section = new ArrayList<>();
        for (String line : lines.stream().map(String::strip).toList()) {
            if (line.contains(":")) {
                String[] pair = line.split("\\s*:\\s*", 2);
                header.put(pair[0], pair[1]);
            } else if (line.endsWith("_SECTION")) {
                section = sections.computeIfAbsent(line, name -> new ArrayList<>());
            } else if (!line.isEmpty() && !line.equals("EOF")) {
                section.add(numbers(line));
            }
        }
        return new VrplibFile(header, sections);
    }

    static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    double number(String name, double otherwise) {
        return header.containsKey(name) ? Double.parseDouble(header.get(name)) : otherwise;
    }

    /** The rows of a section, named without its ending; none if the file lacks it. */
    List<double[]> rows(String name) {
        return sections.getOrDefault(name + "_SECTION", List.of());
    }

    double cell(String section, int row, int column, double otherwise) {
        return rows(section).isEmpty() ? otherwise : rows(section).get(row)[column];
    }
}
