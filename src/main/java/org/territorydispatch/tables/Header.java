package org.territorydispatch.tables;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Layout.Heading;
import org.territorydispatch.tables.ReadOptions.Mapping;

/** A table's row of column names, matched to the caller's columns. It names the places of the rows below it. */
final class Header implements Entry.Places {
    /** How many rows with content may stand above the header. */
    static final int SEARCHED_ROWS = 50;

    /** More than a table has columns, so that one sure header outranks any number of likely ones. */
    private static final int SURE = 1000;

    private final Line line;
    /** The row of units under the header; the header itself if there is none. */
    private final Line units;

    private final List<Column<?>> columns;
    private final ReadOptions options;
    private final @Nullable String sheet;
    private final Matching matching;
    private final boolean[] tentative;
    /** By column: what makes a number of seconds or hours say so, such as " s"; else empty. */
    private final String[] unitOfColumn;

    private Header(Line line, List<Line> below, List<Column<?>> columns, ReadOptions options, @Nullable String sheet) {
        this.line = line;
        this.columns = columns;
        this.options = options;
        this.sheet = sheet;
        var first = new Matching(line, below, columns, options);
        boolean hasUnits = !below.isEmpty() && holdsUnits(below.get(0), first, columns);
        units = hasUnits ? below.get(0) : line;
        matching = hasUnits ? new Matching(line, below.subList(1, below.size()), columns, options) : first;
        tentative = new boolean[columns.size()];
        unitOfColumn = new String[columns.size()];
        for (int c = 0; c < columns.size(); c++) {
            tentative[c] = has(c) && !matching.isSure(c) && !columns.get(c).isRequired();
            unitOfColumn[c] = has(c) && columns.get(c).isMinutes()
                    ? unitOf(matching.of(c).get(0).cell())
                    : "";
        }
    }

    /** The row among a table's first that reads best as its header; null if the table has no rows. */
    static @Nullable Header find(List<Line> top, List<Column<?>> columns, ReadOptions options, @Nullable String sheet) {
        Header best = null;
        for (int at = 0; at < top.size(); at++) {
            var candidate = new Header(top.get(at), top.subList(at + 1, top.size()), columns, options, sheet);
            if (best == null || candidate.fit() > best.fit()) {
                best = candidate;
            }
        }
        return best;
    }

    /** Where numbers and times belong, it holds only units or dashes. Without a unit there, it must hold no text. */
    private static boolean holdsUnits(Line row, Matching matching, List<Column<?>> columns) {
        boolean anyUnit = false;
        boolean anyDash = false;
        var texts = new StringBuilder();
        for (int c = 0; c < columns.size(); c++) {
            Column<?> column = columns.get(c);
            for (Claim claim : column.kind() == Kind.PAIRS ? List.<Claim>of() : matching.of(c)) {
                String text = row.cell(claim.cell()).text();
                if (column.kind().isWordy()
                        || column.kind().isList()
                        || !column.words().isEmpty() && !Units.isUnit(text)) {
                    texts.append(text);
                } else if (Names.key(text).isEmpty() && !Units.isUnit(text)) {
                    anyDash |= !text.isEmpty();
                } else if (Units.isUnit(text)) {
                    anyUnit |= column.words().isEmpty();
                } else {
                    return false;
                }
            }
        }
        return anyUnit
                || anyDash && Names.key(texts.toString()).isEmpty()
                || texts.isEmpty() && row.cells().stream().anyMatch(cell -> Units.isUnit(cell.text()));
    }

    private String unitOf(int cell) {
        double minutes = Units.minutesIn(units.cell(cell).text());
        if (minutes == 0 || units == line) {
            minutes = Units.minutesIn(Names.remarked(line.cell(cell).text()).remark());
            // A header that is known by its name has always been read as minutes.
            minutes = isMapped(cell) ? minutes : 1;
        }
        if (minutes == 0 || minutes == 1) {
            return "";
        }
        return minutes < 1 ? " s" : " h";
    }

    private boolean isMapped(int cell) {
        return matching.of(matching.columnOf(cell)).get(0).basis() == Claim.Basis.MAPPED;
    }

    Line line() {
        return line;
    }

    /** How well the row reads as a header. Likely names count only where the sure ones make no complete header. */
    int fit() {
        if (columns.isEmpty()) {
            // With no columns to look for, the header is the first row with the most words.
            long words = line.cells().stream()
                    .filter(cell -> cell.text().codePoints().anyMatch(Character::isLetter))
                    .count();
            return (int) (SURE * words - line.number());
        }
        return isSurelyComplete() ? SURE + count(matching::isSure) : matches();
    }

    private int matches() {
        return count(c -> has(c) && (!columns.get(c).keepsTexts() || !options.keepColumns()));
    }

    private int count(IntPredicate test) {
        return (int) IntStream.range(0, columns.size()).filter(test).count();
    }

    private boolean has(int column) {
        return !matching.of(column).isEmpty();
    }

    boolean isComplete() {
        return matches() > 0 && missing().isEmpty();
    }

    boolean isSurelyComplete() {
        return count(matching::isSure) > 0 && count(c -> columns.get(c).isRequired() && !matching.isSure(c)) == 0;
    }

    private List<Column<?>> missing() {
        return IntStream.range(0, columns.size())
                .filter(c -> columns.get(c).isRequired()
                        && !has(c)
                        && !isExcused(columns.get(c).standIn()))
                .<Column<?>>mapToObj(columns::get)
                .toList();
    }

    /** An address takes the place of both coordinates, never of one. */
    private boolean isExcused(@Nullable String standIn) {
        return standIn != null
                && count(c -> standIn.equals(columns.get(c).standIn()) && has(c)) == 0
                && count(c -> columns.get(c).name().equals(standIn)
                                && matching.of(c).stream().anyMatch(Claim::isMain))
                        > 0;
    }

    /** Refuses a header that lacks a required or mapped column, or has two candidates for one. */
    void check() {
        var faults = new InputErrors();
        String where = row(line.number());
        String found = line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(20)
                .map(cell -> Problem.quote(cell.text()))
                .collect(Collectors.joining(", "));
        for (Mapping mapping : options.mappings()) {
            if (mapping.cellsIn(line).isEmpty()) {
                faults.add(
                        where,
                        "?column= names %s, which is not in the header. Use one of %s."
                                .formatted(Problem.quote(mapping.header()), found));
            }
        }
        for (Column<?> column : missing()) {
            String also = column.aliases().isEmpty() ? "" : " (or " + String.join(", ", column.aliases()) + ")";
            faults.add(
                    where,
                    "The column %s%s is missing from the header, which has %s. Add it, or say which it is: ?column=%s:HEADER."
                            .formatted(column.name(), also, found, column.name()));
        }
        if (matches() == 0 && missing().isEmpty() && !columns.isEmpty()) {
            String names = columns.stream().map(Column::name).collect(Collectors.joining(", "));
            faults.add(where, "%s name no known column. Add a header from: %s.".formatted(found, names));
        }
        matching.conflicts().forEach(conflict -> faults.add(where, conflict));
        faults.throwIfAny();
    }

    Stream<Warning> warnings() {
        Stream<Warning> ofUnits = units == line
                ? Stream.empty()
                : Stream.of(
                        new Warning("units-row", "The units in %s were passed over.".formatted(row(units.number()))));
        return Stream.concat(matching.warnings().stream(), ofUnits);
    }

    /** The row's values by the caller's columns. */
    Entry entry(Line row) {
        @Nullable Value[] values = new Value[columns.size()];
        for (int c = 0; c < values.length; c++) {
            values[c] = has(c) ? value(row, c) : null;
        }
        return new Entry(this, row.number(), values, row.isLabelledTotal(), List.of());
    }

    private Value value(Line row, int column) {
        List<Claim> claims = matching.of(column);
        if (columns.get(column).kind() == Kind.PAIRS) {
            return Joiner.pairs(columns.get(column).name(), claims, row);
        }
        if (claims.size() > 1 || !claims.get(0).isMain()) {
            return Joiner.join(claims, row);
        }
        Value value = row.cell(claims.get(0).cell());
        boolean needsUnit = !unitOfColumn[column].isEmpty() && value.text().matches("[\\d.,]+");
        return needsUnit ? Value.typed(value.text() + unitOfColumn[column]) : value;
    }

    /** Whether the row holds data: it is below the header, and is not a fence or the header again, as in joined files. */
    boolean isAbove(Line row) {
        return row.number() > units.number()
                && !row.isFence()
                && !row.cells().equals(line.cells())
                && !row.cells().equals(units.cells());
    }

    List<Heading> headings(List<Line> top) {
        return IntStream.range(0, line.cells().size())
                .filter(cell -> !line.cell(cell).isEmpty())
                .mapToObj(cell -> new Heading(
                        Samples.shorten(line.cell(cell).text()),
                        matching.columnOf(cell),
                        top.stream()
                                .filter(row -> isAbove(row) && !row.cell(cell).isEmpty())
                                .limit(Samples.COUNT)
                                .map(row -> Samples.shorten(row.cell(cell).text()))
                                .toList(),
                        matching.isPassedOver(cell)))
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
        Claim named = matching.of(column).stream()
                .filter(Claim::isMain)
                .findFirst()
                .orElse(has(column) ? matching.of(column).get(0) : null);
        return named == null || columns.get(column).kind() == Kind.PAIRS
                ? columns.get(column).name()
                : named.label();
    }

    @Override
    public boolean isTentative(int column) {
        return tentative[column];
    }

    @Override
    public @Nullable String sheet() {
        return sheet;
    }
}
