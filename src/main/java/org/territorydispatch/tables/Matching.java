package org.territorydispatch.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Claim.Basis;
import org.territorydispatch.tables.Column.Kind;
import org.territorydispatch.tables.Layout.Heading;

/** Chooses which cells of a header row are which of the caller's columns, and says what that leaves in doubt. */
final class Matching {
    private final List<Column<?>> columns;
    private final Claims claims;
    private final List<List<Claim>> chosen = new ArrayList<>();
    private final List<String> conflicts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final int[] columnOfCell;

    Matching(Line header, List<Line> below, List<Column<?>> columns, ReadOptions options) {
        this.columns = columns;
        claims = new Claims(header, below, columns, options);
        columnOfCell = IntStream.range(0, header.cells().size())
                .map(cell -> Heading.IGNORED)
                .toArray();
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).kind() != Kind.PAIRS) {
                chosen.add(choose(columns.get(c), claims.on(c)));
            } else {
                chosen.add(columns.get(c).keepsTexts() ? List.of() : amounts(columns.get(c), claims.on(c)));
            }
            mark(c);
        }
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).keepsTexts()) {
                chosen.set(c, pairs(c, header, options.keepColumns()));
                mark(c);
            }
        }
    }

    /** The cells that make up a column, in the order in which they are joined; none if the file lacks it. */
    List<Claim> of(int column) {
        return chosen.get(column);
    }

    int columnOf(int cell) {
        return columnOfCell[cell];
    }

    boolean isPassedOver(int cell) {
        return claims.isPassedOver(cell);
    }

    /** Whether a header names the column beyond doubt. */
    boolean isSure(int column) {
        return of(column).stream().anyMatch(Claim::isSure);
    }

    /** Why the header must be refused, apart from missing columns. */
    List<String> conflicts() {
        return conflicts;
    }

    List<Warning> warnings() {
        return warnings;
    }

    private void mark(int column) {
        for (Claim claim : chosen.get(column)) {
            if (columnOfCell[claim.cell()] == Heading.IGNORED
                    || claim.isSure() && !isSure(columnOfCell[claim.cell()])) {
                columnOfCell[claim.cell()] = column;
            }
        }
    }

    private List<Claim> choose(Column<?> column, List<Claim> all) {
        if (all.isEmpty()) {
            return all;
        }
        Basis best =
                all.stream().map(Claim::basis).min(Comparator.naturalOrder()).orElseThrow();
        if (column.isJoined()) {
            return pieces(column, all, best == Basis.MAPPED);
        }
        List<Claim> rivals = all.stream().filter(claim -> claim.basis() == best).toList();
        Claim first = rivals.get(0);
        if (rivals.size() > 1 && !first.isSure() && !column.isRequired()) {
            doubt(column, first, rivals.get(1), "so neither was read");
            return List.of();
        }
        for (Claim rival : rivals.subList(1, rivals.size())) {
            conflicts.add("%s. Say which, as in ?column=%s:%s, or name the other in ?ignoreColumns=."
                    .formatted(both(column, first, rival), column.name(), Samples.shorten(rival.label())));
        }
        if (best == Basis.GUESSED) {
            warnings.add(new Warning(
                    "guessed-column",
                    "The column %s was read as %s. If that is wrong, name the right one in ?column=."
                            .formatted(Problem.quote(first.label()), column.name())));
        }
        return List.of(first);
    }

    /** Two names or notes are both kept. Two streets would make an address that does not exist, so one is chosen. */
    private List<Claim> pieces(Column<?> column, List<Claim> all, boolean mapped) {
        String ownKey = Names.key(column.name());
        List<Claim> ownNameFirst = all.stream()
                .filter(claim -> claim.isSure() || !mapped || !claim.isMain())
                .sorted(Comparator.comparing(claim -> !Names.key(claim.label()).equals(ownKey)))
                .toList();
        boolean keepsBoth = column.parts().stream().noneMatch(part -> part.role() == Part.Role.CODE);
        var kept = new ArrayList<Claim>();
        for (Claim claim : ownNameFirst) {
            Claim rival = kept.stream()
                    .filter(other -> !claim.isSure() && other.part() == claim.part())
                    .findFirst()
                    .orElse(null);
            if (rival != null) {
                doubt(column, rival, claim, keepsBoth ? "so they were joined" : "so only the first was read");
            }
            if (rival == null || keepsBoth) {
                kept.add(claim);
            }
        }
        if (kept.stream().allMatch(claim -> claim.part().role() == Part.Role.CODE)) {
            return List.of();
        }
        // Mapped columns are joined in the order in which they were named.
        kept.sort(Comparator.comparingInt((Claim claim) -> claim.part().rank())
                .thenComparingInt(claim -> claim.isSure() ? -1 : claim.cell()));
        return kept;
    }

    /** Of two columns for one name the first is read, and mapped ones come first. */
    private List<Claim> amounts(Column<?> column, List<Claim> all) {
        var byName = new LinkedHashMap<String, Claim>();
        for (Claim claim : all) {
            if (byName.putIfAbsent(claim.label(), claim) != null) {
                warnings.add(new Warning(
                        "doubtful-column",
                        "Two columns give %s in %s, so only the first was read. Remove one."
                                .formatted(Problem.quote(claim.label()), column.name())));
            }
        }
        return List.copyOf(byName.values());
    }

    private List<Claim> pairs(int column, Line header, boolean keepColumns) {
        var all = new ArrayList<>(claims.on(column));
        Set<Integer> taken = all.stream().map(Claim::cell).collect(Collectors.toSet());
        for (int cell = 0; keepColumns && cell < columnOfCell.length; cell++) {
            boolean unknown = columnOfCell[cell] == Heading.IGNORED && !taken.contains(cell) && !isPassedOver(cell);
            if (unknown && !header.cell(cell).isEmpty()) {
                all.add(new Claim(cell, header.cell(cell).text(), Basis.LIKELY, Part.WHOLE));
            }
        }
        if (all.size() > Pairs.MOST) {
            warnings.add(new Warning(
                    "too-many-columns",
                    "%s takes %d columns, and %d were left out. Name those that you do not need in ?ignoreColumns=."
                            .formatted(columns.get(column).name(), Pairs.MOST, all.size() - Pairs.MOST)));
        }
        var keys = new HashSet<String>();
        var kept = new ArrayList<Claim>();
        for (Claim claim : all.subList(0, Math.min(all.size(), Pairs.MOST))) {
            String key = Texts.mended(claim.label(), Column.LONGEST_VALUE);
            for (int copy = 2; !keys.add(key); copy++) {
                key = "%s (%d)".formatted(Texts.mended(claim.label(), Column.LONGEST_VALUE - 5), copy);
            }
            kept.add(new Claim(claim.cell(), key, Basis.LIKELY, Part.WHOLE));
        }
        return kept;
    }

    private void doubt(Column<?> column, Claim one, Claim other, String outcome) {
        warnings.add(new Warning(
                "doubtful-column",
                "%s, %s. Say which is meant, as in ?column=%s:%s."
                        .formatted(both(column, one, other), outcome, column.name(), other.label())));
    }

    private static String both(Column<?> column, Claim one, Claim other) {
        return "The columns %s and %s could both be %s"
                .formatted(Problem.quote(one.label()), Problem.quote(other.label()), column.name());
    }
}
