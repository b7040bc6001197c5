package org.territorydispatch.bench.operations;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Sound uploads of any size, written to one file. */
record LargeBodies(Path file) {
    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    private static final int STOPS_A_DAY = 2000;

    /** A place in a square of 10 km around the depot, as "lat,lon". */
    static String place(long number) {
        var random = new SplittableRandom(number);
        return (52_475_000 + random.nextInt(90_000)) / 1e6 + "," + (13_330_000 + random.nextInt(150_000)) / 1e6;
    }

    Path lines(String first, long count, LongFunction<String> line, String last) throws IOException {
        try (Writer text = Files.newBufferedWriter(file)) {
            text.write(first);
            for (long number = 0; number < count; number++) {
                text.write(line.apply(number));
            }
            text.write(last);
        }
        return file;
    }

    Path history(long rows, int noteBytes) throws IOException {
        String note = "n".repeat(noteBytes);
        return lines(
                "date,lat,lon,note\n",
                rows,
                row -> FIRST_DAY.plusDays(row / STOPS_A_DAY) + "," + place(row) + "," + note + "\n",
                "");
    }

    /** One round cell. */
    Path polygon(long points) throws IOException {
        String start = """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": "A"},
                 "geometry": {"type": "Polygon", "coordinates": [[""";
        return lines(
                start,
                points,
                point -> {
                    double angle = 2 * Math.PI * (point % (points - 1)) / (points - 1);
                    return (point == 0 ? "[" : ",[") + Math.round((13.405 + Math.cos(angle)) * 1e7) / 1e7 + ","
                            + Math.round((52.52 + Math.sin(angle)) * 1e7) / 1e7 + "]";
                },
                "]]}}]}");
    }

    /** One stop, in a sheet whose XML is padded with blanks between its rows. */
    Path workbook(long unpackedBytes) throws IOException {
        var plain = new ByteArrayOutputStream();
        try (var workbook = new Workbook(plain, "bench", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Stops");
            sheet.value(0, 0, "lat");
            sheet.value(0, 1, "lon");
            sheet.value(1, 0, 52.53);
            sheet.value(1, 1, 13.41);
        }
        Path small = Files.write(file.resolveSibling(file.getFileName() + ".xlsx"), plain.toByteArray());
        byte[] blanks = (" ".repeat(4096 - 7) + "<!---->").getBytes(StandardCharsets.US_ASCII);
        try (var source = new ZipFile(small.toFile());
                var padded = new ZipOutputStream(Files.newOutputStream(file))) {
            padded.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(source.entries())) {
                padded.putNextEntry(new ZipEntry(entry.getName()));
                String[] halves = new String(source.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .split("(?=</sheetData>)");
                padded.write(halves[0].getBytes(StandardCharsets.UTF_8));
                if (halves.length > 1) {
                    for (long written = 0; written < unpackedBytes; written += blanks.length) {
                        padded.write(blanks);
                    }
                    padded.write(halves[1].getBytes(StandardCharsets.UTF_8));
                }
            }
        } finally {
            Files.delete(small);
        }
        return file;
    }
}
