package org.territorydispatch.engine.simulation;

/**
 * What one simulated day came to. Shares are of the stops served.
 *
 * @param stops served; {@code unassigned} are the others
 * @param overage overtime over the shift time of the drivers used
 * @param coreShare in core areas; zero under a policy that has none
 * @param coreDriverShare served by their core's driver
 * @param familiarShare served by a driver whose level there was under 1
 * @param consistency over the days up to and including this one
 */
public record DayMeasures(
        int stops,
        int unassigned,
        int drivers,
        double durationMinutes,
        double distanceKm,
        double overage,
        double coreShare,
        double coreDriverShare,
        double familiarShare,
        double consistency) {}
