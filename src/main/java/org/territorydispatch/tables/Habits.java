package org.territorydispatch.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Dates.Order;
import org.territorydispatch.tables.Numbers.Mark;

/**
 * Settles values with two readings, such as 03/04/2025 and 1,234, by the request's options or by what the rest of the
 * file proves. It never guesses. The file is searched once, and only if such a value turns up.
 */
final class Habits {
    private final Source source;
    private final List<Column<?>> columns;
    private final ReadOptions options;
    private final boolean heedsTentative;
    private final List<Set<Mark>> marksByColumn = new ArrayList<>();
    private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
    private @Nullable Order order;
    private boolean searched;

    Habits(Source source, List<Column<?>> columns, ReadOptions options, boolean heedsTentative) {
        this.heedsTentative = heedsTentative;
        this.source = source;
        this.columns = columns;
        this.options = options;
        this.order = options.dateOrder();
        columns.forEach(column -> marksByColumn.add(EnumSet.noneOf(Mark.class)));
    }

    /** The first date that proves an order sets it for the file, so a later one in the other order is refused. */
    @Nullable
    Order orderIfShown(String date) {
        if (order == null) {
            order = Dates.orderShownBy(date);
        }
        if (order == null) {
            search();
        }
        return order;
    }

    Order orderOf(String date) {
        Order shown = orderIfShown(date);
        if (shown == null) {
            throw new BadValue(
                    date,
                    "could have the day or the month first, and no date in the file tells which."
                            + " Add ?dateOrder=dmy|mdy to say.");
        }
        return shown;
    }

    Mark markOf(String number, int column) {
        if (options.decimal() != null) {
            return options.decimal();
        }
        search();
        Set<Mark> own = marksByColumn.get(column);
        if (own.size() == 1) {
            return own.iterator().next();
        }
        String delimiter = source.layout().delimiter();
        boolean hasComma = number.indexOf(',') >= 0;
        // Semicolons come from a locale with decimal commas, where coordinates are often pasted in with points.
        boolean doubtful = hasComma && ";".equals(delimiter) && marks.contains(Mark.POINT);
        if (marks.size() == 1 && !doubtful) {
            return marks.iterator().next();
        }
        if (marks.isEmpty() && !hasComma && (delimiter == null || delimiter.equals(","))) {
            return Mark.POINT;
        }
        throw new BadValue(
                number,
                "could be a fraction or thousands, and the file does not tell which. Add ?decimal=point|comma to say.");
    }

    private void search() {
        if (searched) {
            return;
        }
        searched = true;
        try {
            source.scan(this::learnFrom);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void learnFrom(Entry entry) {
        for (int c = 0; c < entry.values().length; c++) {
            Value value = entry.values()[c];
            Kind kind = columns.get(c).kind();
            boolean heeded = heedsTentative || !entry.places().isTentative(c);
            if (value == null || value.type() != Value.Type.TEXT || !heeded) {
                continue;
            }
            if (kind.isNumeric()) {
                learnMark(value, c);
            } else if (columns.get(c).type() == Amounts.class) {
                for (Value member : value.members().values()) {
                    learnMark(member, c);
                }
            } else if (kind == Kind.DATE_SPANS) {
                ListParser.datesIn(value.text()).forEach(this::learnOrder);
            } else if (!kind.isWordy()) {
                learnOrder(value.text());
            }
        }
    }

    private void learnMark(Value value, int column) {
        Mark mark = value.type() == Value.Type.TEXT ? Numbers.markShownBy(value.text()) : null;
        if (mark != null) {
            marksByColumn.get(column).add(mark);
            marks.add(mark);
        }
    }

    private void learnOrder(String date) {
        if (order == null) {
            order = Dates.orderShownBy(Numbers.tidy(date));
        }
    }
}
