package org.territorydispatch.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Whatever is done to a file, the reader either reads it or refuses it with a 4xx that names a place. */
@Timeout(120)
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
    private static final Column<?>[] COLUMNS = {
        Columns.STOP_ID,
        Columns.LAT.inside("location"),
        Columns.SIZE,
        Columns.PRIORITY,
        Columns.DATE,
        Columns.WINDOW_START,
        Columns.SERVED_AT
    };
    private static final String CSV = """
            id;lat;size;priority;date;window start;served at
            "a;b";52,52;1.234;1;03/04/2025;9:00 AM;2025-03-04T09:10:00+01:00
            Zoë;1,5 S;2,5;0;13 Feb 2025;24:00;13/04/2025 9:10
            Total;51,02;1236,5;1;;;
            """;
    private static final String JSON = """
            [{"id": 7, "location": {"lat": 52.5}, "size": "1,234.5", "date": "2025-03-04", "servedAt": "09:10"},
             {"id": "\\u00e9", "lat": -1e-3, "priority": 2, "windowStart": null}]""";
    private static final String[] SPLINTERS =
            "\"|,|;|\t|\n|\r|\0|[|]|{|}|null|'|=\"|-|.|:|99999999999|1e999999999|ZZZZZZ|<|>|&|ÿ|_xD800_| |°"
                    .split("\\|");

    @Test
    void textFiles() {
        List<byte[]> samples = List.of(CSV.getBytes(UTF_8), CSV.getBytes(UTF_16), JSON.getBytes(UTF_8));
        int read = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            read += survives(mutate(samples.get(seed % samples.size()), new SplittableRandom(seed)), seed) ? 1 : 0;
        }
        assertThat(read).isBetween(1, ROUNDS - 1);
    }

    @Test
    void workbooksAndTheirParts() throws IOException {
        byte[] sample = TableWriter.xlsx(List.of(new TableWriter.Sheet(
                "Stops",
                List.of("id", "lat", "date"),
                List.of(List.of("a", 52.5, LocalDate.of(2025, 3, 4)), List.of(7, "1,5", "13.02.2025")))));
        int read = 0;
        for (int seed = 0; seed < ROUNDS / 3; seed++) {
            var random = new SplittableRandom(seed);
            read += survives(seed % 4 == 0 ? mutate(sample, random) : mutatePart(sample, random), seed) ? 1 : 0;
        }
        assertThat(read).isBetween(1, ROUNDS / 3 - 1);
    }

    private static boolean survives(byte[] file, int seed) {
        try {
            Uploads.read(file, "", Limits.DEFAULTS, COLUMNS);
            return true;
        } catch (Problem refusal) {
            assertThat(refusal.status().is4xxClientError()).as("seed %d", seed).isTrue();
            assertThat(refusal.errors()).as("seed %d", seed).isNotEmpty();
            return false;
        } catch (RuntimeException | OutOfMemoryError crash) {
            throw new AssertionError("seed " + seed + ": " + crash, crash);
        }
    }

    private static byte[] mutate(byte[] sample, SplittableRandom random) {
        var text = new StringBuilder(new String(sample, ISO_8859_1));
        for (int left = random.nextInt(1, 4); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(1, 12));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.insert(at, text.substring(at, end).repeat(random.nextInt(1, 300)));
                default -> text.insert(at, SPLINTERS[random.nextInt(SPLINTERS.length)]);
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    /** A sound archive around a damaged part gets past the checksum, to the XML. */
    private static byte[] mutatePart(byte[] workbook, SplittableRandom random) throws IOException {
        List<String> parts =
                List.of("sheet1.xml", "sheet1.xml", "sharedStrings", "styles", "workbook", "Content_Types");
        String target = parts.get(random.nextInt(parts.size()));
        return Uploads.withPart(workbook, target, part -> mutate(part, random));
    }
}
