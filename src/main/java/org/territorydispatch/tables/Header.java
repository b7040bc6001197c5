package org.territorydispatch.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.tables.Layout.Heading;

/** A table's row of column names, matched to the caller's columns. It names the places of the rows below it. */
final class Header implements Entry.Places {
    /** How many rows with content may stand above the header. */
    static final int SEARCHED_ROWS = 50;

    private static final int LONGEST_NAME = 100;
    private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern REMARK = Pattern.compile("(.+?)[(\\[](.*)[)\\]]");
    /** A remark that changes a column's meaning: such a column is ignored, and never read as minutes or degrees. */
    private static final Pattern OTHER_UNIT = Pattern.compile("(in)?(s|secs?|seconds?|ms|h|hrs?|hours?|rad|utc|gmt)");

    private final Line line;
    private final List<Column<?>> columns;
    private final @Nullable String sheet;
    private final int[] columnOfCell;
    private final int[] cellOfColumn;

    private Header(Line line, List<Column<?>> columns, Map<String, Integer> known, @Nullable String sheet) {
        this.line = line;
        this.columns = columns;
        this.sheet = sheet;
        columnOfCell = line.cells().stream()
                .mapToInt(cell -> columnNamed(cell.text(), known))
                .toArray();
        cellOfColumn = new int[columns.size()];
        Arrays.fill(cellOfColumn, -1);
        for (int cell = columnOfCell.length - 1; cell >= 0; cell--) {
            if (columnOfCell[cell] != Heading.IGNORED) {
                cellOfColumn[columnOfCell[cell]] = cell;
            }
        }
    }

    /** The row among a table's first that names most columns; null if the table has no rows. */
    static @Nullable Header find(List<Line> top, List<Column<?>> columns, ReadOptions options, @Nullable String sheet) {
        var known = new HashMap<String, Integer>();
        for (int c = 0; c < columns.size(); c++) {
            known.put(key(columns.get(c).name()), c);
            for (String alias : columns.get(c).aliases()) {
                known.putIfAbsent(key(alias), c);
            }
        }
        options.ignoreColumns().forEach(name -> known.put(key(name), Heading.IGNORED));
        Header best = null;
        for (Line line : top) {
            var candidate = new Header(line, columns, known, sheet);
            if (best == null || candidate.matches() > best.matches()) {
                best = candidate;
            }
        }
        return best;
    }

    private static int columnNamed(String text, Map<String, Integer> known) {
        if (text.isEmpty() || text.length() > LONGEST_NAME) {
            return Heading.IGNORED;
        }
        Integer column = known.get(key(text));
        Matcher remark = REMARK.matcher(Numbers.tidy(text));
        if (column == null
                && remark.matches()
                && !OTHER_UNIT.matcher(key(remark.group(2))).matches()) {
            column = known.get(key(remark.group(1)));
        }
        return column == null ? Heading.IGNORED : column;
    }

    /** A name without its case, accents, spaces and punctuation. */
    static String key(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        return NOT_LETTERS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    Line line() {
        return line;
    }

    int matches() {
        return (int) Arrays.stream(cellOfColumn).filter(cell -> cell >= 0).count();
    }

    boolean isComplete() {
        return matches() > 0 && missing().isEmpty();
    }

    private List<Column<?>> missing() {
        var missing = new ArrayList<Column<?>>();
        for (int c = 0; c < columns.size(); c++) {
            if (cellOfColumn[c] < 0 && columns.get(c).isRequired()) {
                missing.add(columns.get(c));
            }
        }
        return missing;
    }

    /** Refuses a header that lacks a required column, or has two candidates for one. */
    void check() {
        var faults = new InputErrors();
        String found = line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(20)
                .map(cell -> Problem.quote(cell.text()))
                .collect(Collectors.joining(", "));
        for (Column<?> column : missing()) {
            String also = column.aliases().isEmpty() ? "" : " (or " + String.join(", ", column.aliases()) + ")";
            faults.add(
                    row(line.number()),
                    "The column %s%s is missing from the header, which has %s. Add or rename it."
                            .formatted(column.name(), also, found));
        }
        if (matches() == 0 && missing().isEmpty()) {
            String names = columns.stream().map(Column::name).collect(Collectors.joining(", "));
            faults.add(row(line.number()), "%s name no known column. Add a header from: %s.".formatted(found, names));
        }
        for (int cell = 0; cell < columnOfCell.length; cell++) {
            int column = columnOfCell[cell];
            if (column != Heading.IGNORED && cellOfColumn[column] != cell) {
                faults.add(
                        row(line.number()),
                        "The columns %s and %s could both be %s. Remove or rename one, or name it in ?ignoreColumns=."
                                .formatted(
                                        Problem.quote(header(column)),
                                        Problem.quote(line.cell(cell).text()),
                                        columns.get(column).name()));
            }
        }
        faults.throwIfAny();
    }

    /** The row's values by the caller's columns. */
    Entry entry(Line row) {
        @Nullable Value[] values = new Value[cellOfColumn.length];
        for (int c = 0; c < values.length; c++) {
            values[c] = cellOfColumn[c] < 0 ? null : row.cell(cellOfColumn[c]);
        }
        return new Entry(this, row.number(), values, row.isLabelledTotal());
    }

    /** Whether the row holds data: it is below the header, and is not a fence or the header again, as in joined files. */
    boolean isAbove(Line row) {
        return row.number() > line.number() && !row.isFence() && !row.cells().equals(line.cells());
    }

    List<Heading> headings(List<Line> top) {
        return IntStream.range(0, columnOfCell.length)
                .filter(cell -> !line.cell(cell).isEmpty())
                .mapToObj(cell -> new Heading(
                        Samples.shorten(line.cell(cell).text()),
                        columnOfCell[cell],
                        top.stream()
                                .filter(row -> isAbove(row) && !row.cell(cell).isEmpty())
                                .limit(Samples.COUNT)
                                .map(row -> Samples.shorten(row.cell(cell).text()))
                                .toList()))
                .toList();
    }

    @Override
    public String row(long position) {
        return (sheet == null ? "" : "sheet " + sheet + ", ") + "row " + position;
    }

    @Override
    public String cell(long position, int column) {
        return row(position) + ", column " + header(column);
    }

    @Override
    public String header(int column) {
        return cellOfColumn[column] < 0
                ? columns.get(column).name()
                : line.cell(cellOfColumn[column]).text();
    }

    @Override
    public @Nullable String sheet() {
        return sheet;
    }
}
