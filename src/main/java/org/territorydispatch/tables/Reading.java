package org.territorydispatch.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Layout.Heading;
import org.territorydispatch.tables.TableReport.TableColumn;

/** One pass over a source: types each row, hands the sound ones to the caller, and collects the faults. */
final class Reading {
    private static final int MOST_WARNINGS = 50;

    private final Source source;
    private final List<Column<?>> columns;
    private final ReadOptions options;
    private final Limits limits;
    private final ValueParser parser;
    /** For tentative columns, whose numbers and dates must not change how the others are read. */
    private final ValueParser tentativeParser;

    private final @Nullable SwapCheck swaps;
    private final SkippedRows skipped;
    private final Samples samples;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final InputErrors faults = new InputErrors();
    private final Doubts doubts = new Doubts();
    private final List<Warning> warnings = new ArrayList<>();
    /** Each numeric column's sum over the rows so far, by which a row of totals gives itself away. */
    private final double[] sums;

    private int rows;
    private int soundRows;

    /** @param depot where the rows' places should be, if that is known */
    Reading(
            Source source,
            List<Column<?>> columns,
            ReadOptions options,
            Limits limits,
            @Nullable Point depot,
            SkippedRows skipped) {
        this.source = source;
        this.columns = columns;
        this.options = options;
        this.limits = limits;
        this.skipped = skipped;
        parser = new ValueParser(columns, new Habits(source, columns, options, false), source);
        tentativeParser = new ValueParser(columns, new Habits(source, columns, options, true), source);
        swaps = SwapCheck.of(depot, columns);
        samples = new Samples(columns.size());
        sums = new double[columns.size()];
        columns.forEach(column -> indexByName.put(column.name(), indexByName.size()));
    }

    void warn(Warning warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    TableReport run(Consumer<Row> taker) throws IOException {
        source.scan(entry -> take(entry, taker));
        // Skipping every row would empty what the upload replaces.
        if (soundRows == 0 || options.badRows() != ReadOptions.BadRows.SKIP) {
            refuseIfFaulty();
        } else if (swaps != null) {
            swaps.refuseIfMost(rows);
        }
        Layout layout = source.layout();
        doubts.warnings().forEach(this::warn);
        parser.warnings().forEach(this::warn);
        tentativeParser.warnings().forEach(this::warn);
        layout.warnings().forEach(this::warn);
        layout.headings().stream()
                .filter(heading -> heading.column() == Heading.IGNORED)
                .map(heading -> IgnoredColumns.warning(heading, columns))
                .sorted(Comparator.comparing(warning -> !warning.code().equals(IgnoredColumns.LOUD)))
                .forEach(this::warn);
        return new TableReport(
                layout.format(),
                layout.encoding(),
                layout.delimiter(),
                layout.sheets(),
                layout.headerRow(),
                rows,
                layout.headings().stream().map(this::describe).toList(),
                List.copyOf(warnings));
    }

    private void refuseIfFaulty() {
        if (swaps != null) {
            swaps.refuseIfMost(rows);
        }
        if (options.badRows() == ReadOptions.BadRows.SKIP) {
            faults.throwIfAny("No row is sound, so nothing was stored.");
        }
        boolean skipHelps = options.badRows() == ReadOptions.BadRows.REFUSE && (soundRows > 0 || faults.isFull());
        faults.throwIfAny(skipHelps ? Upload.SKIP_ADVICE : "");
    }

    private void take(Entry entry, Consumer<Row> taker) {
        if (entry.labelledTotal() && addsUp(entry)) {
            warn(new Warning("totals-row", "The totals in %s were left out.".formatted(entry.where())));
            return;
        }
        if (++rows > limits.of(Limit.ROWS)) {
            throw limits.exceeded(Limit.ROWS, entry.where());
        }
        var rowFaults = new ArrayList<>(entry.faults());
        @Nullable Object[] values = new Object[columns.size()];
        for (int c = 0; c < entry.values().length; c++) {
            try {
                values[c] = typed(entry, c);
            } catch (BadValue bad) {
                String hint = swaps == null ? "" : swaps.hint(entry, c, parser);
                rowFaults.add(new InputError(entry.where(c), bad.reason() + hint));
            }
        }
        if (rowFaults.isEmpty()) {
            taker.accept(new Row(entry, indexByName, values, rows, rowFaults, doubts));
        }
        if (rowFaults.isEmpty()) {
            soundRows++;
            return;
        }
        rowFaults.forEach(fault -> faults.add(fault.where(), fault.message()));
        if (options.badRows() == ReadOptions.BadRows.SKIP) {
            skipped.add(rowFaults);
        } else if (faults.isFull()) {
            refuseIfFaulty();
        }
    }

    private @Nullable Object typed(Entry entry, int column) {
        Value value = entry.values()[column];
        if (value == null || value.isEmpty()) {
            Column<?> wanted = columns.get(column);
            if (wanted.isRequired() && !isExcused(entry, wanted.standIn())) {
                throw new BadValue("The value is missing. Every row needs its %s%s."
                        .formatted(
                                wanted.name(),
                                wanted.standIn() == null
                                        ? ""
                                        : ", unless it has an %s and no coordinates".formatted(wanted.standIn())));
            }
            return null;
        }
        Object typed =
                entry.places().isTentative(column) ? tentatively(entry, value, column) : parser.parse(value, column);
        if (typed != null) {
            samples.offer(column, typed);
        }
        if (typed instanceof Number number) {
            sums[column] += number.doubleValue();
        }
        return typed;
    }

    private @Nullable Object tentatively(Entry entry, Value value, int column) {
        try {
            return tentativeParser.parse(value, column);
        } catch (BadValue bad) {
            Object mended = tentativeParser.mend(value, column);
            doubts.add(entry, column, bad.reason(), mended == null ? "left out" : "cut to what fits");
            return mended;
        }
    }

    private boolean isExcused(Entry entry, @Nullable String standIn) {
        Integer index = standIn == null ? null : indexByName.get(standIn);
        Value given = index == null ? null : entry.values()[index];
        if (given == null
                || given.isEmpty()
                || given.type() == Value.Type.FRAGMENT
                || given.type() == Value.Type.FAULT) {
            return false;
        }
        for (int c = 0; c < columns.size(); c++) {
            Value value = entry.values()[c];
            if (value != null && !value.isEmpty() && columns.get(c).standIn() != null) {
                return false;
            }
        }
        return true;
    }

    /** The label alone is not enough: a filling station may be called Total. */
    private boolean addsUp(Entry entry) {
        boolean anySum = false;
        for (int c = 0; c < sums.length; c++) {
            Value value = entry.values()[c];
            if (value == null || value.isEmpty() || sums[c] == 0) {
                continue;
            }
            boolean tentative = entry.places().isTentative(c);
            try {
                double total = (tentative ? tentativeParser : parser).number(value, c);
                boolean isSum = Math.abs(total - sums[c]) <= 1e-4 * Math.abs(sums[c]);
                if (!isSum && !tentative) {
                    return false;
                }
                anySum |= isSum;
            } catch (BadValue notANumber) {
                // The label itself may stand in a numeric column.
                continue;
            }
        }
        return anySum;
    }

    private TableColumn describe(Heading heading) {
        if (heading.column() == Heading.IGNORED) {
            return new TableColumn(heading.text(), null, heading.samples());
        }
        Column<?> column = columns.get(heading.column());
        return new TableColumn(
                heading.text(),
                column.name(),
                column.kind() == Kind.PAIRS ? heading.samples() : samples.of(heading.column()));
    }
}
