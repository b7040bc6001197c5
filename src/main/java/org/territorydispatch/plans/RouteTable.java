package org.territorydispatch.plans;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Itinerary;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.tables.Column;
import org.territorydispatch.tables.Columns;
import org.territorydispatch.tables.Row;
import org.territorydispatch.tables.TableReport;
import org.territorydispatch.tables.TableReport.TableColumn;
import org.territorydispatch.tables.Upload;

/**
 * Reads a dispatcher's routes from a table, such as an exported plan. What was typed outranks where a row stands: an
 * edited driver outranks the row's sheet, and edited numbers outrank the order of that route's rows.
 */
final class RouteTable {
    private static final Column<String> STOP = Columns.STOP_ID.required();
    private static final Column<Double> SEQUENCE = Columns.SEQUENCE;
    private static final Column<String> PLANNED_DRIVER = Column.id("plannedDriver");
    private static final Column<Double> PLANNED_SEQUENCE = Column.decimal("plannedSequence");
    /** Text, since a table of a dispatcher's own may use this header for names, which are passed over. */
    private static final Column<String> TRIP = Column.text("trip");

    private static final Pattern NUMBER = Pattern.compile("[0-9]+([.,][0-9]*)?([eE][-+]?[0-9]+)?");
    private static final List<Column<?>> COLUMNS =
            List.of(STOP, Columns.DRIVER, SEQUENCE, TRIP, PLANNED_DRIVER, PLANNED_SEQUENCE);

    /** How a table was read. A dry run answers this. */
    record RoutesRead(
            List<Itinerary> routes,
            List<Warning> warnings,
            @Nullable TableReport table) {}

    private record Listed(
            String stop,
            @Nullable Double sequence,
            boolean renumbered,
            String sequenceCell,
            @Nullable Double trip) {}

    private final DayFacts facts;
    private final Ids stops;
    private final Ids drivers;
    private final Map<String, String> driverBySheet;
    private final Map<String, List<Listed>> byDriver = new LinkedHashMap<>();
    private final Map<String, String> rowOfStop = new HashMap<>();

    private RouteTable(DayFacts facts) {
        this.facts = facts;
        stops = new Ids(Stream.concat(facts.stops().keySet().stream(), facts.unlocated().keySet().stream())
                .toList());
        drivers = new Ids(facts.roster().keySet());
        driverBySheet = PlanLayout.driversBySheet(facts.roster().keySet());
    }

    static RoutesRead read(Upload upload, DayFacts facts) {
        var table = new RouteTable(facts);
        TableReport report = upload.readEverySheet(COLUMNS, table::take);
        var errors = new InputErrors();
        var routes = new ArrayList<Itinerary>();
        table.byDriver.forEach((driver, listed) -> routes.add(itinerary(driver, ordered(listed, errors))));
        errors.throwIfAny();
        List<String> exported = report.columns().stream()
                .map(TableColumn::header)
                .filter(PlanLayout::isExported)
                .toList();
        return new RoutesRead(routes, report.warningsExceptFor(exported), report);
    }

    private void take(Row row) {
        String stop = stops.find(row.get(STOP));
        if (stop == null) {
            row.reject(STOP, facts.unknownStop(row.get(STOP)));
            return;
        }
        String driver = driverOf(row);
        if (driver == null) {
            return;
        }
        if (facts.unlocated().containsKey(stop)) {
            row.reject(STOP, facts.unknownStop(stop));
        }
        String first = rowOfStop.putIfAbsent(stop, row.where());
        if (first != null) {
            row.reject(STOP, "Stop %s is also in %s. List it once.".formatted(Problem.quote(stop), first));
        }
        Double sequence = row.find(SEQUENCE);
        boolean renumbered = sequence != null && !sequence.equals(row.find(PLANNED_SEQUENCE));
        byDriver.computeIfAbsent(driver, added -> new ArrayList<>())
                .add(new Listed(stop, sequence, renumbered, row.where(SEQUENCE), trip(row)));
    }

    private static @Nullable Double trip(Row row) {
        String text = row.find(TRIP);
        return text != null && NUMBER.matcher(text).matches() ? Double.valueOf(text.replace(',', '.')) : null;
    }

    /** Null for a stop that is left out, or whose row was rejected. */
    private @Nullable String driverOf(Row row) {
        String typed = row.find(Columns.DRIVER);
        boolean untouched = row.has(PLANNED_DRIVER) && Objects.equals(typed, row.find(PLANNED_DRIVER));
        if (untouched || !row.has(Columns.DRIVER)) {
            if (PlanLayout.UNASSIGNED_SHEET.equals(row.sheet())) {
                return null;
            }
            String ofSheet = driverBySheet.get(row.sheet());
            if (ofSheet != null) {
                return ofSheet;
            }
        }
        if (!row.has(Columns.DRIVER)) {
            row.reject(
                    Columns.DRIVER,
                    "Nothing names this stop's driver. Add a column driver, or name the sheet after one.");
        }
        if (typed == null) {
            return null;
        }
        String driver = drivers.find(typed);
        if (driver == null) {
            row.reject(Columns.DRIVER, facts.unknownDriver(typed));
        }
        return driver;
    }

    /** The van reloads wherever the trip's number rises. A row without one stays on the trip of the row before it. */
    private static Itinerary itinerary(String driver, List<Listed> route) {
        Set<String> starts = new HashSet<>();
        double trip = route.stream()
                .map(Listed::trip)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0.0);
        for (Listed listed : route) {
            if (listed.trip() != null && listed.trip() > trip) {
                starts.add(listed.stop());
                trip = listed.trip();
            }
        }
        return new Itinerary(driver, route.stream().map(Listed::stop).toList(), starts);
    }

    private static List<Listed> ordered(List<Listed> route, InputErrors errors) {
        if (route.stream().anyMatch(Listed::renumbered)) {
            route.stream()
                    .filter(listed -> listed.sequence() == null)
                    .forEach(listed -> errors.add(
                            listed.sequenceCell(),
                            "This route goes by its numbers, and this stop has none. Give it one."));
            // A stop that was given another's number goes before that one.
            route.sort(Comparator.comparingDouble((Listed listed) -> Objects.requireNonNullElse(listed.sequence(), 0.0))
                    .thenComparing(listed -> !listed.renumbered()));
        }
        return route;
    }

    /** Finds an id also after a spreadsheet has dropped its leading zeros or blanks, if only one id can be meant. */
    private static final class Ids {
        private final Set<String> exact;
        private final Map<String, List<String>> byWornForm;

        Ids(Collection<String> ids) {
            exact = Set.copyOf(ids);
            byWornForm = ids.stream().collect(Collectors.groupingBy(Ids::worn));
        }

        private static String worn(String id) {
            return id.strip().replaceFirst("^0+(?=\\d+$)", "");
        }

        @Nullable
        String find(String typed) {
            if (exact.contains(typed)) {
                return typed;
            }
            List<String> candidates = byWornForm.getOrDefault(typed, List.of());
            return candidates.size() == 1 ? candidates.get(0) : null;
        }
    }
}
