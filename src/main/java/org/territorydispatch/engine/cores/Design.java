package org.territorydispatch.engine.cores;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.territorydispatch.engine.routing.Outlook;

/**
 * Core areas, sorted by driver, and the cells outside them.
 *
 * @param unassignedCells outside the flex zone and every core
 * @param unreachableCells those cells with demand that no driver can get to and back from; they enter no figure
 * @param oversizedCells those unassigned cells whose busy days alone pass every shift or van
 * @param objectiveMinutes the daily cost of the cells outside the flex zone
 * @param lowerBoundMinutes no assignment with these seeds, drivers and fixed cells costs less
 * @param coreShare the share of a day's stops that lie in core areas
 * @param outlook from a simulation of the history, with each regular driver's relief; none for territories that were
 *     only measured
 * @param busyDayRoutes the most needed first
 * @param shortages the weekdays with too few drivers, Monday first
 */
public record Design(
        List<CoreArea> coreAreas,
        List<String> flexZone,
        List<String> unassignedCells,
        List<String> unreachableCells,
        List<String> oversizedCells,
        double objectiveMinutes,
        double lowerBoundMinutes,
        double coreShare,
        Calibration calibration,
        Outlook outlook,
        List<BusyDayRoute> busyDayRoutes,
        List<DriverShortage> shortages) {

    /** A design without busy-day routes or shortages. */
    public Design(
            List<CoreArea> coreAreas,
            List<String> flexZone,
            List<String> unassignedCells,
            List<String> unreachableCells,
            List<String> oversizedCells,
            double objectiveMinutes,
            double lowerBoundMinutes,
            double coreShare,
            Calibration calibration,
            Outlook outlook) {
        this(
                coreAreas,
                flexZone,
                unassignedCells,
                unreachableCells,
                oversizedCells,
                objectiveMinutes,
                lowerBoundMinutes,
                coreShare,
                calibration,
                outlook,
                List.of(),
                List.of());
    }

    /** A design without an outlook. */
    public Design(
            List<CoreArea> coreAreas,
            List<String> flexZone,
            List<String> unassignedCells,
            List<String> unreachableCells,
            List<String> oversizedCells,
            double objectiveMinutes,
            double lowerBoundMinutes,
            double coreShare,
            Calibration calibration) {
        this(
                coreAreas,
                flexZone,
                unassignedCells,
                unreachableCells,
                oversizedCells,
                objectiveMinutes,
                lowerBoundMinutes,
                coreShare,
                calibration,
                Outlook.NONE);
    }

    public Design withOutlook(Outlook other) {
        return withStaff(other, busyDayRoutes, shortages);
    }

    /** The same areas and figures, with these drivers for the days off and the busy days. */
    public Design withStaff(Outlook other, List<BusyDayRoute> routes, List<DriverShortage> tooFew) {
        return new Design(
                coreAreas,
                flexZone,
                unassignedCells,
                unreachableCells,
                oversizedCells,
                objectiveMinutes,
                lowerBoundMinutes,
                coreShare,
                calibration,
                other,
                routes,
                tooFew);
    }

    public List<Territory> territories() {
        return coreAreas.stream().map(CoreArea::territory).toList();
    }

    /** The driver of each core cell. */
    public Map<String, String> owners() {
        Map<String, String> owners = new HashMap<>();
        territories().forEach(core -> core.cells().forEach(cell -> owners.put(cell, core.driver())));
        return Map.copyOf(owners);
    }

    /** The mean utilisation of the cores over the greatest: 1 when all are equally full. */
    public double balance() {
        var shares = coreAreas.stream().mapToDouble(CoreArea::utilisation).summaryStatistics();
        return shares.getMax() > 0 ? shares.getAverage() / shares.getMax() : 1;
    }
}
