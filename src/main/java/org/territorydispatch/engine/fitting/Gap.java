package org.territorydispatch.engine.fitting;

/**
 * The time between two consecutive stops of one driver: one leg and one stop's service.
 *
 * @param day the recorded day's index
 * @param route a number for this driver on this day
 * @param cell that of the stop whose service the gap holds
 * @param legPast the driver's past in the cell that the leg leaves, as a node of {@link Pasts}
 * @param servicePast the same in {@code cell}
 * @param legMinutes a first guess at a stranger's time, like {@code serviceMinutes}
 */
record Gap(
        int day,
        int route,
        String driver,
        String cell,
        boolean withinCell,
        int legPast,
        int servicePast,
        double legMinutes,
        double serviceMinutes,
        double minutes) {

    /** A stranger's minutes, scaled by the level of each past. */
    double expectedMinutes(double[] levels) {
        return levels[legPast] * legMinutes + levels[servicePast] * serviceMinutes;
    }
}
