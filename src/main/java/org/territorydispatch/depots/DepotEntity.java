package org.territorydispatch.depots;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.depots.DepotSettings.DepotCosts;
import org.territorydispatch.depots.DepotSettings.DepotLearning;
import org.territorydispatch.depots.DepotSettings.DepotLocation;
import org.territorydispatch.depots.DepotSettings.DepotTravel;
import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.routing.Costs;
import org.territorydispatch.engine.routing.Territories;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.roads.TravelSource;

/** A depot's settings, checked and with their defaults filled in. */
@Entity
@Table(name = "depot")
class DepotEntity {
    private static final double DEFAULT_SERVICE_MINUTES = 4;
    private static final double LOWEST_SHARE = 0.01;

    @Id
    private String id;

    private @Nullable String name;
    private double lat;
    private double lon;
    private String timeZone;

    @Embedded
    private ShiftTerms shift;

    private double serviceMinutes;

    @Enumerated(EnumType.STRING)
    private TravelSource travelModel;

    private double speedKmh;
    private double detourFactor;
    private double timeFactor;
    private double learningLimit;
    private double learningRate;
    private @Nullable Double forgettingRate;
    private boolean forgetIdleCells;
    private double driverMinutes;
    private double overtimeFactor;
    private double minutesPerKm;
    private double consistency;
    private boolean cutPostcodes;
    private @Nullable String vehicle;

    @Embedded
    private PlanningRules rules;

    protected DepotEntity() {}

    /** Of use only if {@code checks} hears of no fault. */
    DepotEntity(String id, DepotSettings settings, FieldChecks checks) {
        this.id = id;
        name = checks.text("name", settings.name());
        place(settings.location(), checks);
        timeZone = zone(settings.timeZone(), checks);
        shift = checks.shift(settings).over(ShiftTerms.DEFAULT);
        checks.breakFits(shift);
        serviceMinutes = checks.number(
                "serviceMinutes", settings.serviceMinutes(), 0, WorkingHours.DAY_MINUTES, DEFAULT_SERVICE_MINUTES);
        DepotTravel travel = Objects.requireNonNullElse(settings.travel(), new DepotTravel(null, null, null));
        travelModel = Objects.requireNonNullElse(travel.model(), TravelSettings.DEFAULT.model());
        speedKmh = checks.number("travel.speedKmh", travel.speedKmh(), 0.1, 1000, TravelSettings.DEFAULT.speedKmh());
        detourFactor = checks.number(
                "travel.detourFactor", travel.detourFactor(), 1, 100, TravelSettings.DEFAULT.detourFactor());
        timeFactor =
                checks.number("travel.timeFactor", travel.timeFactor(), 0.1, 10, TravelSettings.DEFAULT.timeFactor());
        learn(Objects.requireNonNullElse(settings.learning(), new DepotLearning(null, null, null, null)), checks);
        price(Objects.requireNonNullElse(settings.costs(), new DepotCosts(null, null, null)), checks);
        consistency = checks.number("consistency", settings.consistency(), 0, 1, Territories.DEFAULT_CONSISTENCY);
        cutPostcodes = Boolean.TRUE.equals(settings.cutPostcodes());
        rules = PlanningRules.of(settings, checks);
        VehicleSettings van = settings.vehicle().over(VehicleSettings.DEFAULT);
        van.check(new Point(lat, lon), checks);
        checks.slackFits("slackMinutes", rules.slackMinutes(), shift, van);
        vehicle = JsonColumn.write(van, VehicleSettings.DEFAULT);
    }

    /** Without gaps. */
    VehicleSettings vehicle() {
        return JsonColumn.read(vehicle, VehicleSettings.class, VehicleSettings.DEFAULT);
    }

    ShiftTerms shift() {
        return shift;
    }

    TravelSource travelModel() {
        return travelModel;
    }

    DepotSettings settings() {
        return settings(null);
    }

    DepotSettings settings(@Nullable List<Warning> warnings) {
        VehicleSettings van = vehicle();
        return new DepotSettings(
                id,
                name,
                new DepotLocation(lat, lon),
                timeZone,
                ShiftTerms.text(shift.shiftStart()),
                shift.shiftMinutes(),
                shift.maxOvertimeMinutes(),
                shift.capacity(),
                shift.breakSettings(),
                serviceMinutes,
                new DepotTravel(travelModel, speedKmh, detourFactor, timeFactor),
                new DepotLearning(learningLimit, learningRate, forgettingRate, forgetIdleCells),
                new DepotCosts(
                        driverMinutes, overtimeFactor, minutesPerKm, rules.lateFactor(), rules.splitCellMinutes()),
                consistency,
                cutPostcodes,
                van.capacities(),
                van.maxTrips(),
                van.reloadMinutes(),
                van.returns(),
                van.maxStops(),
                van.maxRouteMinutes(),
                van.speedFactor(),
                rules.parkingMinutes(),
                rules.leaveAtShiftStart(),
                rules.maxLateMinutes(),
                rules.balance(),
                rules.minDrivers(),
                Objects.requireNonNullElse(rules.hourConsistency(), Territories.DEFAULT_HOUR_CONSISTENCY),
                rules.slackMinutes(),
                warnings);
    }

    Depot depot(List<DriverEntity> roster) {
        var location = new Point(lat, lon);
        VehicleSettings van = vehicle();
        WorkingHours hours = shift.hours();
        Fleet fleet = Fleet.of(van, hours, location);
        for (DriverEntity driver : roster) {
            WorkingHours own = driver.terms().over(shift).hours();
            hours = hours.with(own);
            fleet = fleet.with(Fleet.of(driver.vehicle().over(van), own, location));
        }
        return new Depot(
                id,
                location,
                ZoneId.of(timeZone),
                serviceMinutes,
                new TravelSettings(travelModel, speedKmh, detourFactor, timeFactor),
                new LearningCurve(
                        learningLimit,
                        learningRate,
                        Objects.requireNonNullElse(forgettingRate, learningRate),
                        forgetIdleCells),
                new Costs(driverMinutes, overtimeFactor, minutesPerKm, rules.lateFactor(), rules.splitCellMinutes()),
                consistency,
                hours,
                settings(),
                fleet);
    }

    private void place(@Nullable DepotLocation location, FieldChecks checks) {
        if (location == null) {
            checks.reject(
                    "location", "This is missing. Give the depot's place, such as {\"lat\": 52.52, \"lon\": 13.405}.");
            return;
        }
        Point place = checks.place("location", location);
        if (place != null) {
            lat = place.lat();
            lon = place.lon();
        }
    }

    private void learn(DepotLearning learning, FieldChecks checks) {
        learningLimit =
                checks.number("learning.limit", learning.limit(), LOWEST_SHARE, 1, LearningCurve.DEFAULT.limit());
        learningRate = checks.number("learning.rate", learning.rate(), LOWEST_SHARE, 1, LearningCurve.DEFAULT.rate());
        forgettingRate = checks.number("learning.forgettingRate", learning.forgettingRate(), LOWEST_SHARE, 1);
        forgetIdleCells = Boolean.TRUE.equals(learning.forgetIdleCells());
    }

    private void price(DepotCosts costs, FieldChecks checks) {
        double most = FieldChecks.MOST_MINUTES;
        driverMinutes =
                checks.number("costs.driverMinutes", costs.driverMinutes(), 0, most, Costs.DEFAULT.driverMinutes());
        overtimeFactor =
                checks.number("costs.overtimeFactor", costs.overtimeFactor(), 0, most, Costs.DEFAULT.overtimeFactor());
        minutesPerKm = checks.number("costs.minutesPerKm", costs.minutesPerKm(), 0, most, Costs.DEFAULT.minutesPerKm());
    }

    private static String zone(@Nullable String name, FieldChecks checks) {
        try {
            return name == null ? "UTC" : ZoneId.of(name).getId();
        } catch (DateTimeException e) {
            checks.reject(
                    "timeZone",
                    "%s is not a time zone. Give an IANA name, such as Europe/Berlin.".formatted(Problem.quote(name)));
            return "UTC";
        }
    }
}
