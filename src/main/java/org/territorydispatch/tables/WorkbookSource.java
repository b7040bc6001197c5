package org.territorydispatch.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;

/** An xlsx workbook. It reads the sheet that has the columns, and asks which is meant if several have them. */
final class WorkbookSource implements Source {
    private static final int SHEETS_NAMED = 20;
    private static final Value UNCALCULATED = Value.fault(
            "The formula was never calculated: the workbook stores 0 in place of its result. Open the file in a spreadsheet, recalculate, and save it.");

    private record Table(Sheet sheet, Header header, List<Layout.Heading> headings) {}

    private final ReadableWorkbook workbook;
    private final WorkbookCells cells;
    private final boolean recalculates;
    /** For each sheet that was looked through, the columns in which some formula has a true result. */
    private final Map<Integer, BitSet> calculatedColumns = new HashMap<>();

    private final List<Table> tables;

    private WorkbookSource(
            ReadableWorkbook workbook, WorkbookTraits traits, List<Column<?>> columns, ReadOptions options) {
        recalculates = traits.recalculates();
        this.workbook = workbook;
        cells = new WorkbookCells(workbook.isDate1904());
        var found = new ArrayList<Table>();
        for (Sheet sheet : candidates(options.sheet())) {
            var top = new ArrayList<Line>();
            lines(sheet, line -> top.add(line) && top.size() <= Header.SEARCHED_ROWS);
            Header header = Header.find(top, columns, options, Samples.shorten(sheet.getName()));
            if (header != null) {
                found.add(new Table(sheet, header, header.headings(top)));
            }
        }
        tables = choose(found, ReadOptions.EVERY_SHEET.equals(options.sheet()));
        tables.forEach(table -> table.header().check());
    }

    static WorkbookSource open(Path file, WorkbookTraits traits, List<Column<?>> columns, ReadOptions options)
            throws IOException {
        ReadableWorkbook workbook =
                parse(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(traits.hasStyles(), true)));
        try {
            return new WorkbookSource(workbook, traits, columns, options);
        } catch (RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private List<Sheet> candidates(@Nullable String asked) {
        List<Sheet> all =
                workbook.getSheets().filter(sheet -> sheet.getName() != null).toList();
        if (asked == null || asked.equals(ReadOptions.EVERY_SHEET)) {
            return all.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        return List.of(all.stream()
                .filter(sheet -> sheet.getName().equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "sheet",
                        "The workbook has no sheet %s. Use one of %s."
                                .formatted(Problem.quote(asked), names(all.stream())))));
    }

    /** With no complete sheet, the nearest to it stands in, so that its check says what is missing. */
    private static List<Table> choose(List<Table> found, boolean everySheet) {
        // A sheet of customers' addresses must not compete with one that names the columns beyond doubt.
        boolean anySure = found.stream().anyMatch(table -> table.header().isSurelyComplete());
        List<Table> complete = found.stream()
                .filter(table -> anySure
                        ? table.header().isSurelyComplete()
                        : table.header().isComplete())
                .toList();
        if (complete.size() > 1 && !everySheet) {
            throw Problem.invalid(
                    "sheet",
                    "The sheets %s all have the columns. Add ?sheet=NAME to read one, or ?sheet=* to read them all."
                            .formatted(names(complete.stream().map(Table::sheet))));
        }
        if (!complete.isEmpty()) {
            return complete;
        }
        return List.of(found.stream()
                .max(Comparator.comparingInt(table -> table.header().fit()))
                .orElseThrow(Upload::empty));
    }

    private static String names(Stream<Sheet> sheets) {
        return sheets.limit(SHEETS_NAMED)
                .map(sheet -> Problem.quote(sheet.getName()))
                .collect(Collectors.joining(", "));
    }

    @Override
    public void scan(Consumer<Entry> entries) {
        for (Table table : tables) {
            lines(table.sheet(), line -> {
                if (table.header().isAbove(line)) {
                    entries.accept(table.header().entry(line));
                }
                return true;
            });
        }
    }

    @Override
    public Layout layout() {
        Table first = tables.get(0);
        List<String> sheets =
                tables.stream().map(table -> table.sheet().getName()).toList();
        var headings = new ArrayList<Layout.Heading>();
        var seen = new HashSet<String>();
        tables.forEach(table -> table.headings().stream()
                .filter(heading -> seen.add(heading.text()))
                .forEach(headings::add));
        return new Layout(
                "xlsx",
                null,
                null,
                sheets,
                first.header().line().number(),
                headings,
                tables.stream()
                        .flatMap(table -> table.header().warnings())
                        .distinct()
                        .toList());
    }

    @Override
    public LocalDate dayZero() {
        return cells.dayZero();
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Hands over the rows that hold something, for as long as the taker answers true. */
    private void lines(Sheet sheet, Predicate<Line> taker) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = parse(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            while (parse(rows::hasNext)) {
                Line line = parse(() -> line(sheet, rows.next()));
                if (line.width() > 0 && !taker.test(line)) {
                    return;
                }
            }
        }
    }

    private Line line(Sheet sheet, org.dhatim.fastexcel.reader.Row row) throws IOException {
        var values = new ArrayList<Value>(row.getCellCount());
        for (Cell cell : row) {
            boolean uncalculated = recalculates
                    && WorkbookCells.holdsPlaceholder(cell)
                    && !calculatedColumns(sheet).get(values.size());
            values.add(uncalculated ? UNCALCULATED : cells.value(cell));
        }
        return new Line(row.getRowNum(), values);
    }

    /** A stored 0 is a true result if the workbook's writer also stored others in that column. */
    private BitSet calculatedColumns(Sheet sheet) throws IOException {
        BitSet known = calculatedColumns.get(sheet.getIndex());
        if (known != null) {
            return known;
        }
        var found = new BitSet();
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.flatMap(row -> row.stream().filter(WorkbookCells::holdsResult))
                    .forEach(cell -> found.set(cell.getColumnIndex()));
        }
        calculatedColumns.put(sheet.getIndex(), found);
        return found;
    }

    /** The library reports a damaged file by whichever exception it runs into. */
    private static <T> T parse(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw Containers.damagedWorkbook();
        }
    }
}
