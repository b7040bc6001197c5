package org.territorydispatch.plans;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.territorydispatch.demand.StopNeeds;
import org.territorydispatch.tables.TableWriter;

/** The columns and sheets of a plan as a table, on which its writer and its reader agree. */
public final class PlanLayout {
    /**
     * The columns that every table has. The last two repeat the first two, so that the reader can tell an edited driver
     * or number from a row that was only moved.
     */
    public static final List<String> COLUMNS = List.of(
            "driver",
            "sequence",
            "id",
            "cell",
            "arrival",
            "serviceStart",
            "serviceEnd",
            "windowStart",
            "windowEnd",
            "size",
            "lat",
            "lon",
            "level",
            "date",
            "unassignedReason",
            "plannedDriver",
            "plannedSequence");

    /** The columns for what a driver reads about a stop. A table has only those in which some stop has a value. */
    public static final List<String> DRIVER_COLUMNS = List.of(
            "name",
            "address",
            "phone",
            "note",
            "geocode",
            "done",
            "doneBy",
            "status",
            "statusReason",
            "servedAt",
            "trip",
            "lateMinutes",
            "onVan",
            "endEarliest",
            "endLatest");

    /** The headers of {@link StopNeeds#columns}. */
    private static final Pattern NEEDS =
            Pattern.compile("(load|pickupLoad):.*|pickupSize|skills|windows|maxLateMinutes|readyAt|attempt");

    /** The caller's own data has a column {@code extra:KEY} for each key, or with very many keys this one, as JSON. */
    public static final String EXTRA = "extra";

    public static final String UNASSIGNED_SHEET = "Unassigned";

    private static final int KEPT_CHARACTERS = 22;

    private PlanLayout() {}

    /**
     * A sheet carries its driver's id where a spreadsheet allows that, and otherwise the start of the id with a hash of
     * all of it. Either way the name alone leads back to the driver.
     *
     * @param all the drivers who have a sheet in the same workbook
     */
    public static String sheetName(String driver, Collection<String> all) {
        boolean usable = TableWriter.isSheetName(driver)
                && !driver.equalsIgnoreCase(UNASSIGNED_SHEET)
                && all.stream().filter(driver::equalsIgnoreCase).count() == 1;
        return usable ? driver : hashed(driver);
    }

    static boolean isExported(String column) {
        return COLUMNS.contains(column)
                || DRIVER_COLUMNS.contains(column)
                || NEEDS.matcher(column).matches()
                || column.equals(EXTRA)
                || column.startsWith(EXTRA + ":");
    }

    /** Each name that the sheet of one of these drivers may have. */
    static Map<String, String> driversBySheet(Collection<String> drivers) {
        var byName = new HashMap<String, String>();
        drivers.forEach(driver -> byName.put(hashed(driver), driver));
        drivers.forEach(driver -> byName.put(driver, driver));
        byName.remove(UNASSIGNED_SHEET);
        return byName;
    }

    private static String hashed(String driver) {
        String start = driver.substring(0, Math.min(driver.length(), KEPT_CHARACTERS));
        return "%s~%08x".formatted(start.replaceAll("[^\\p{L}\\p{N}.-]", "_"), driver.hashCode());
    }
}
