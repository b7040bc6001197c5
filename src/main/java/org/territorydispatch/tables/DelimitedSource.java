package org.territorydispatch.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;

/** CSV and its kin. The delimiter is the one under which some row reads best as a header. */
final class DelimitedSource implements Source {
    private static final String DELIMITERS = ",;\t|";
    private static final int LONGEST_ROW = 1 << 18;

    private final TextFile file;
    private final char delimiter;
    private final Header header;
    private final Layout layout;

    private DelimitedSource(TextFile file, char delimiter, Header header, List<Line> top) {
        this.file = file;
        this.delimiter = delimiter;
        this.header = header;
        layout = new Layout(
                delimiter == '\t' ? "tsv" : "csv",
                file.charset().name(),
                String.valueOf(delimiter),
                List.of(),
                header.line().number(),
                header.headings(top),
                header.warnings().toList());
    }

    static DelimitedSource open(TextFile file, List<Column<?>> columns, ReadOptions options) throws IOException {
        DelimitedSource best = null;
        Problem broken = null;
        for (char delimiter : DELIMITERS.toCharArray()) {
            var top = new ArrayList<Line>();
            Problem fault = lines(file, delimiter, line -> top.add(line) && top.size() <= Header.SEARCHED_ROWS);
            broken = broken == null ? fault : broken;
            Header header = Header.find(top, columns, options, null);
            if (header != null && (best == null || readsBetter(header, best.header))) {
                best = new DelimitedSource(file, delimiter, header, top);
            }
        }
        if (best == null) {
            throw broken != null ? broken : Upload.empty();
        }
        best.header.check();
        return best;
    }

    private static boolean readsBetter(Header one, Header other) {
        return one.fit() != other.fit()
                ? one.fit() > other.fit()
                : one.line().cells().size() > other.line().cells().size();
    }

    @Override
    public void scan(Consumer<Entry> entries) throws IOException {
        int width = header.line().width();
        Problem broken = lines(file, delimiter, line -> {
            if (!header.isAbove(line)) {
                return true;
            }
            if (line.width() > header.line().cells().size()) {
                entries.accept(Entry.misshapen(
                        header,
                        line.number(),
                        "The row has %d values, and the header %d. Put quotes around a value that holds a %s."
                                .formatted(line.width(), width, Problem.quote(delimiter))));
            } else {
                entries.accept(header.entry(line));
            }
            return true;
        });
        if (broken != null) {
            throw broken;
        }
    }

    @Override
    public LocalDate dayZero() {
        return Dates.DAY_ZERO;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    /**
     * Hands over the rows that hold something, for as long as the taker answers true.
     *
     * @return the fault that ended the reading; with the wrong delimiter, a sound file may give one
     */
    private static @Nullable Problem lines(TextFile file, char delimiter, Predicate<Line> taker) throws IOException {
        long number = 0;
        try (CsvReader<CsvRecord> reader = reader(file, delimiter)) {
            for (CsvRecord record : reader) {
                var cells = new ArrayList<Value>(record.getFieldCount());
                for (int i = 0; i < record.getFieldCount(); i++) {
                    cells.add(cell(record.getField(i)));
                }
                var line = new Line(++number, cells);
                if (line.width() > 0 && !taker.test(line)) {
                    break;
                }
            }
            return null;
        } catch (CsvParseException e) {
            return Problem.unreadable(
                    "row " + (number + 1),
                    "A quoted value does not end where it should, or the row is longer than %d characters."
                                    .formatted(LONGEST_ROW)
                            + " Close the quote, and double a quote inside a value.");
        }
    }

    private static Value cell(String field) {
        Value value = Value.typed(field);
        String text = FormulaGuard.unguard(value.text());
        return text.length() == value.text().length() ? value : Value.typed(text);
    }

    private static CsvReader<CsvRecord> reader(TextFile file, char delimiter) throws IOException {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(delimiter != '\t')
                .maxBufferSize(LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(
                                limits -> limits.maxFieldSize(LONGEST_ROW).maxRecordSize(LONGEST_ROW)),
                        file.open());
    }
}
