package org.territorydispatch.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Layout.Heading;
import org.territorydispatch.tables.TableReport.TableColumn;

/** One pass over a source: types each row, hands the sound ones to the caller, and collects the faults. */
final class Reading {
    private static final int MOST_WARNINGS = 50;

    private final Source source;
    private final List<Column<?>> columns;
    private final Limits limits;
    private final ValueParser parser;
    private final Samples samples;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final InputErrors faults = new InputErrors();
    private final List<Warning> warnings = new ArrayList<>();
    /** Each numeric column's sum over the rows so far, by which a row of totals gives itself away. */
    private final double[] sums;

    private int rows;

    Reading(Source source, List<Column<?>> columns, ReadOptions options, Limits limits) {
        this.source = source;
        this.columns = columns;
        this.limits = limits;
        parser = new ValueParser(columns, new Habits(source, columns, options));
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
        source.scan(entry -> take(entry, taker), faults);
        faults.throwIfAny();
        Layout layout = source.layout();
        List<TableColumn> described =
                layout.headings().stream().map(this::describe).toList();
        for (TableColumn column : described) {
            if (column.field() == null) {
                warn(TableReport.ignored(column.header()));
            }
        }
        return new TableReport(
                layout.format(),
                layout.encoding(),
                layout.delimiter(),
                layout.sheets(),
                layout.headerRow(),
                rows,
                described,
                List.copyOf(warnings));
    }

    private void take(Entry entry, Consumer<Row> taker) {
        if (entry.labelledTotal() && addsUp(entry)) {
            warn(new Warning("totals-row", "The totals in %s were left out.".formatted(entry.where())));
            return;
        }
        if (++rows > limits.of(Limit.ROWS)) {
            throw limits.exceeded(Limit.ROWS, entry.where());
        }
        @Nullable Object[] values = new Object[columns.size()];
        boolean sound = true;
        for (int c = 0; c < values.length; c++) {
            try {
                values[c] = typed(entry.values()[c], c);
            } catch (BadValue bad) {
                faults.add(entry.where(c), bad.reason());
                sound = false;
            }
        }
        if (sound) {
            taker.accept(new Row(entry, indexByName, values, rows, faults));
        }
        if (faults.isFull()) {
            faults.throwIfAny();
        }
    }

    private @Nullable Object typed(@Nullable Value value, int column) {
        if (value == null || value.isEmpty()) {
            if (columns.get(column).isRequired()) {
                throw new BadValue("The value is missing. Every row needs its %s."
                        .formatted(columns.get(column).name()));
            }
            return null;
        }
        Object typed = parser.parse(value, column);
        samples.offer(column, typed);
        if (typed instanceof Number number) {
            sums[column] += number.doubleValue();
        }
        return typed;
    }

    /** The label alone is not enough: a filling station may be called Total. */
    private boolean addsUp(Entry entry) {
        boolean anySum = false;
        for (int c = 0; c < sums.length; c++) {
            Value value = entry.values()[c];
            if (value == null || value.isEmpty() || sums[c] == 0) {
                continue;
            }
            try {
                if (Math.abs(parser.number(value, c) - sums[c]) > 1e-4 * Math.abs(sums[c])) {
                    return false;
                }
                anySum = true;
            } catch (BadValue notANumber) {
                // The label itself may stand in a numeric column.
                continue;
            }
        }
        return anySum;
    }

    private TableColumn describe(Heading heading) {
        return heading.column() == Heading.IGNORED
                ? new TableColumn(heading.text(), null, heading.samples())
                : new TableColumn(heading.text(), columns.get(heading.column()).name(), samples.of(heading.column()));
    }
}
