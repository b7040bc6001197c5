package org.territorydispatch.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.tables.Claim.Basis;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.ReadOptions.Mapping;

/** Finds, for each of the caller's columns, every cell of a header row that could mean it. {@link Matching} chooses. */
final class Claims {
    private static final int LONGEST_NAME = 100;
    private static final Pattern DEGREES = Pattern.compile("[+\\-\u2212]?\\d+([.,]\\d+)?([eE][+-]?\\d+)? ?°? ?[NSEW]?");
    private static final Set<String> TIME_UNITS_APART = Names.keys("day, days, Tage, jours, días, giorni, dagen");

    private final Line header;
    private final List<Line> below;
    private final List<Column<?>> columns;
    private final List<List<Claim>> byColumn = new ArrayList<>();
    private final BitSet claimed = new BitSet();
    private final BitSet passedOver = new BitSet();

    /** @param below the first rows under the header, whose values speak for or against a likely name */
    Claims(Line header, List<Line> below, List<Column<?>> columns, ReadOptions options) {
        this.header = header;
        this.below = below;
        this.columns = columns;
        var known = new HashMap<String, Integer>();
        for (int c = 0; c < columns.size(); c++) {
            byColumn.add(new ArrayList<>());
            known.put(columns.get(c).keys().get(0), c);
            for (String key : columns.get(c).keys()) {
                known.putIfAbsent(key, c);
            }
        }
        options.mappings().forEach(this::map);
        Set<String> ignored = options.ignoreColumns().stream().map(Names::key).collect(Collectors.toSet());
        for (int cell = 0; cell < header.cells().size() && !ignored.isEmpty(); cell++) {
            String key = Names.key(text(cell));
            boolean byItsName = !known.containsKey(key)
                    && text(cell).length() <= LONGEST_NAME
                    && ignored.contains(Names.key(Names.remarked(text(cell)).name()));
            passedOver.set(cell, !claimed.get(cell) && (ignored.contains(key) || byItsName));
        }
        options.keptMappings().forEach(mapping -> map(mapping, true));
        for (int cell = 0; cell < header.cells().size(); cell++) {
            if (isFree(cell) && !claimPair(cell) && text(cell).length() <= LONGEST_NAME) {
                claimByName(cell, known);
            }
        }
        for (int c = 0; c < columns.size(); c++) {
            if (byColumn.get(c).isEmpty() && columns.get(c).guess() != Guess.NONE) {
                guess(c);
            }
        }
    }

    List<Claim> on(int column) {
        return byColumn.get(column);
    }

    /** Whether {@code ?ignoreColumns=} names the cell. */
    boolean isPassedOver(int cell) {
        return passedOver.get(cell);
    }

    private String text(int cell) {
        return header.cell(cell).text();
    }

    private boolean isFree(int cell) {
        return !header.cell(cell).isEmpty() && !claimed.get(cell) && !passedOver.get(cell);
    }

    private void add(int column, Claim claim) {
        byColumn.get(column).add(claim);
        claimed.set(claim.cell());
    }

    private void map(Mapping mapping) {
        map(mapping, false);
    }

    private void map(Mapping mapping, boolean onlyIfFree) {
        int column = mapping.columnAmong(columns);
        for (int cell : column < 0 ? List.<Integer>of() : mapping.cellsIn(header)) {
            if (!onlyIfFree || isFree(cell)) {
                add(column, new Claim(cell, mapping.labelOf(text(cell)), Basis.MAPPED, Part.WHOLE));
            }
        }
    }

    private boolean claimPair(int cell) {
        for (int c = 0; c < columns.size(); c++) {
            String key = columns.get(c).keyIn(text(cell));
            if (key != null) {
                add(c, new Claim(cell, key, Basis.LIKELY, Part.WHOLE));
                return true;
            }
        }
        return false;
    }

    /** One cell may serve two columns: a postcode is a stop's cell, and a piece of its address. */
    private void claimByName(int cell, Map<String, Integer> known) {
        String text = text(cell);
        Names.Remarked split = Names.remarked(text);
        String key = Names.key(text);
        String bareKey = Names.key(split.name());
        Integer named = known.get(key);
        if (named == null && !Units.changesMeaning(split.remark())) {
            named = known.get(bareKey);
        }
        List<String> keys = List.of(key, bareKey, Names.shortKey(split.name()));
        for (int c = 0; c < columns.size(); c++) {
            Column<?> column = columns.get(c);
            if (named != null && named == c && !column.isTentative()) {
                add(c, new Claim(cell, text, Basis.KNOWN, Part.WHOLE));
                continue;
            }
            Part part = partNamed(column, keys, cell);
            if (part == null && named != null && named == c) {
                part = Part.WHOLE;
            }
            if (part != null && fitsUnit(column, split.remark()) && fitsValues(column, cell)) {
                add(c, new Claim(cell, text, Basis.LIKELY, part));
            }
        }
    }

    private @Nullable Part partNamed(Column<?> column, List<String> keys, int cell) {
        List<Claim> earlier = byColumn.get(columns.indexOf(column));
        boolean houseNumber = Vocabulary.NUMBER.contains(keys.get(0))
                && earlier.stream().anyMatch(claim -> claim.isMain() && claim.cell() == cell - 1);
        return column.parts().stream()
                .filter(part -> keys.stream().anyMatch(part.keys()::contains)
                        || houseNumber && part.rank() == 0 && part.role() == Part.Role.CODE)
                .findFirst()
                .orElse(null);
    }

    private static boolean fitsUnit(Column<?> column, String remark) {
        double minutes = Units.minutesIn(remark);
        if (column.isMinutes()) {
            return minutes == 1
                    || minutes == 0 && !Units.changesMeaning(remark) && !TIME_UNITS_APART.contains(Names.key(remark));
        }
        return column.kind().isWordy() || minutes > 1 || !Units.changesMeaning(remark);
    }

    /** "From" is no time of day if it holds senders. A column that starts with empty cells gets the benefit. */
    private boolean fitsValues(Column<?> column, int cell) {
        return column.kind().isWordy()
                || !column.words().isEmpty()
                || values(cell).findAny().isEmpty()
                || values(cell)
                        .anyMatch(value -> value.type() == Value.Type.FAULT
                                || (column.kind() == Kind.COORDINATE
                                        ? DEGREES.matcher(value.text()).matches()
                                        : value.text().chars().anyMatch(Character::isDigit)));
    }

    private Stream<Value> values(int cell) {
        return below.stream().map(line -> line.cell(cell)).filter(value -> !value.isEmpty());
    }

    /** A header that is ruled out is never read, but it leaves a required column's other candidate in doubt. */
    private void guess(int c) {
        Column<?> column = columns.get(c);
        var found = new ArrayList<Claim>();
        boolean anySound = false;
        for (int cell = 0; cell < header.cells().size(); cell++) {
            List<String> words =
                    isFree(cell) && text(cell).length() <= LONGEST_NAME ? Names.words(text(cell)) : List.of();
            if (column.guess().isHintedBy(words) && fitsValues(column, cell)) {
                boolean sound = !column.guess().rulesOut(words, column.isRequired());
                anySound |= sound;
                if (sound || column.kind() == Kind.COORDINATE) {
                    found.add(new Claim(cell, text(cell), Basis.GUESSED, Part.WHOLE));
                }
            }
        }
        if (anySound) {
            found.forEach(claim -> add(c, claim));
        }
    }
}
