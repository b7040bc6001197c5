package org.territorydispatch.plans;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.territorydispatch.tables.TableWriter;

/**
 * The names of drivers' sheets. A sheet carries its driver's id where a spreadsheet allows that, and otherwise the
 * start of the id with a hash of all of it. Either way the name alone leads back to the driver.
 */
final class DriverSheets {
    static final String UNASSIGNED = "Unassigned";
    private static final int KEPT_CHARACTERS = 22;

    private DriverSheets() {}

    /** @param all the drivers who have a sheet in the same workbook */
    static String name(String driver, Collection<String> all) {
        boolean usable = TableWriter.isSheetName(driver)
                && !driver.equalsIgnoreCase(UNASSIGNED)
                && all.stream().filter(driver::equalsIgnoreCase).count() == 1;
        return usable ? driver : hashed(driver);
    }

    /** Each name that the sheet of one of these drivers may have. */
    static Map<String, String> driversByName(Collection<String> drivers) {
        var byName = new HashMap<String, String>();
        drivers.forEach(driver -> byName.put(hashed(driver), driver));
        drivers.forEach(driver -> byName.put(driver, driver));
        byName.remove(UNASSIGNED);
        return byName;
    }

    private static String hashed(String driver) {
        String start = driver.substring(0, Math.min(driver.length(), KEPT_CHARACTERS));
        return "%s~%08x".formatted(start.replaceAll("[^\\p{L}\\p{N}.-]", "_"), driver.hashCode());
    }
}
