package org.territorydispatch.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes tables that {@link TableReader} reads back. A cell is a String, which stays text whatever it looks like, a
 * Number, a LocalDate, a LocalTime, a LocalDateTime or null.
 */
public final class TableWriter {
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
    private static final int LONGEST_SHEET_NAME = 31;
    /** Spreadsheets keep this sheet name for themselves. */
    private static final Set<String> RESERVED_NAMES = Set.of("history");

    private static final int WIDEST_COLUMN = 50;

    /** One sheet of a workbook. Its name may be any text: it is changed as far as a spreadsheet demands. */
    public record Sheet(String name, List<String> header, List<? extends List<?>> rows) {}

    private TableWriter() {}

    /** UTF-8. A byte-order mark is written only where a spreadsheet needs it, since some programs stumble on one. */
    public static byte[] csv(List<String> header, List<? extends List<?>> rows) {
        var text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().build(text)) {
            writer.writeRecord(header);
            for (List<?> row : rows) {
                writer.writeRecord(row.stream().map(TableWriter::field).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String csv = text.toString();
        return (csv.chars().allMatch(c -> c < 128) ? csv : "\uFEFF" + csv).getBytes(StandardCharsets.UTF_8);
    }

    /** @param sheets at least one */
    public static byte[] xlsx(List<Sheet> sheets) {
        var out = new ByteArrayOutputStream();
        var taken = new HashSet<>(RESERVED_NAMES);
        try (var workbook = new Workbook(out, "Territory Dispatch", "1.0")) {
            for (Sheet sheet : sheets) {
                fill(workbook.newWorksheet(freeName(sheet.name(), taken)), sheet);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Whether a sheet can have this name unchanged. */
    public static boolean isSheetName(String name) {
        return freeName(name, new HashSet<>(RESERVED_NAMES)).equals(name);
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return Numbers.plain(number.doubleValue());
        }
        if (cell instanceof LocalDateTime moment) {
            return DATE_TIME.format(moment);
        }
        return cell == null ? "" : FormulaGuard.guard(cell.toString());
    }

    private static void fill(Worksheet target, Sheet sheet) {
        for (int c = 0; c < sheet.header().size(); c++) {
            target.value(0, c, sheet.header().get(c));
            target.style(0, c).bold().set();
            int width = sheet.header().get(c).length();
            for (int r = 0; r < sheet.rows().size(); r++) {
                Object cell = sheet.rows().get(r).get(c);
                put(target, r + 1, c, cell);
                width = Math.max(width, field(cell).length());
            }
            target.width(c, Math.min(width + 2, WIDEST_COLUMN));
            if (width + 2 > WIDEST_COLUMN) {
                for (int r = 1; r <= sheet.rows().size(); r++) {
                    target.style(r, c).wrapText(true).set();
                }
            }
        }
        target.freezePane(0, 1);
        // In print: one page wide, as many long as it takes, with the header on each.
        target.pageOrientation("landscape");
        target.setFitToPage(true);
        target.fitToWidth((short) 1);
        target.fitToHeight((short) 0);
        target.repeatRows(0);
    }

    private static void put(Worksheet target, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            target.value(row, column, number);
        } else if (cell instanceof LocalDateTime moment) {
            target.value(row, column, moment);
            target.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (cell instanceof LocalDate date) {
            target.value(row, column, date);
            target.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell != null) {
            target.value(row, column, WorkbookCells.escape(cell.toString()));
            // The text format keeps it text when someone edits the cell, too.
            target.style(row, column).format("@").set();
        }
    }

    /** At most 31 characters, none that spreadsheets forbid, and unique whatever its case. */
    private static String freeName(String wanted, Set<String> taken) {
        String clean = wanted.replaceAll("[\\\\/?*:\\[\\]'\\p{C}]", "_").strip();
        for (int attempt = 1; ; attempt++) {
            String suffix = attempt == 1 ? "" : " (" + attempt + ")";
            int end = Math.min(clean.length(), LONGEST_SHEET_NAME - suffix.length());
            if (end > 0 && Character.isHighSurrogate(clean.charAt(end - 1))) {
                end--;
            }
            String name = (clean.substring(0, end) + suffix).strip();
            if (!name.isEmpty() && taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
