package org.territorydispatch.depots;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.roads.TravelSource;

/**
 * A depot as it stood when it was read.
 *
 * @param serviceMinutes for stops that give none
 * @param hours when the depot's shift, or that of anyone on its roster, runs
 * @param settings the same as the API shows them, with every default filled in
 */
public record Depot(
        String id,
        Point location,
        ZoneId zone,
        double serviceMinutes,
        TravelSettings travel,
        LearningCurve curve,
        Costs costs,
        double consistency,
        WorkingHours hours,
        DepotSettings settings,
        Fleet fleet) {

    /** No van averages more than this as the crow flies, so a road model's reach is never underestimated. */
    private static final double FASTEST_ROAD_KMH = 130;

    /** A depot whose vans have no settings of their own. */
    public Depot(
            String id,
            Point location,
            ZoneId zone,
            double serviceMinutes,
            TravelSettings travel,
            LearningCurve curve,
            Costs costs,
            double consistency,
            WorkingHours hours,
            DepotSettings settings) {
        this(
                id,
                location,
                zone,
                serviceMinutes,
                travel,
                curve,
                costs,
                consistency,
                hours,
                settings,
                Fleet.plain(hours));
    }

    /** From 0 to 1: how much even route durations matter. */
    public double balance() {
        return Objects.requireNonNullElse(settings.balance(), 0.0);
    }

    /** The fewest drivers that a plan should use; 0 if the depot asks for none. */
    public int minDrivers() {
        return Objects.requireNonNullElse(settings.minDrivers(), 0);
    }

    /** From 0 to 1: how much the same time of day matters. */
    public double hourConsistency() {
        return Objects.requireNonNullElse(settings.hourConsistency(), Territories.DEFAULT_HOUR_CONSISTENCY);
    }

    /** What plans keep free of every shift. {@link Roster} takes it off. */
    public double slackMinutes() {
        return Objects.requireNonNullElse(settings.slackMinutes(), 0.0);
    }

    /** For stops that give none. */
    public double maxLateMinutes() {
        return Objects.requireNonNullElse(settings.maxLateMinutes(), 0.0);
    }

    public DayClock clock(LocalDate date) {
        return new DayClock(date, zone, hours);
    }

    /** How far away, as the crow flies, a stranger can get and still end the route within their shift. */
    public double reachKm() {
        double kmh = travel.model() == TravelSource.STRAIGHT_LINE
                ? travel.speedKmh() / travel.detourFactor()
                : FASTEST_ROAD_KMH;
        return kmh / travel.timeFactor() * fleet.outwardMinutes() / 60 + fleet.ownPlaceKm();
    }

    /** Whether a full postcode, given as a stop's cell, means its district. */
    public boolean cutsPostcodes() {
        return Boolean.TRUE.equals(settings.cutPostcodes());
    }

    public boolean reaches(Point place) {
        return location.kilometresTo(place) <= reachKm();
    }
}
