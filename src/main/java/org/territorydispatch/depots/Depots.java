package org.territorydispatch.depots;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.TravelModel;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.platform.ETags;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;
import org.territorydispatch.roads.Roads;
import org.territorydispatch.roads.TravelSettings;
import org.territorydispatch.roads.TravelSource;
import org.territorydispatch.tables.Amounts;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Depots and their settings. Every write to a depot's data starts with {@link #lock}. */
@Service
public class Depots {
    private static final Pattern ID = Pattern.compile("(?!\\.+$)[A-Za-z0-9._-]{1,64}");

    private static final JsonMapper JSON = JsonMapper.builder().build();

    private final DepotRepository depots;
    private final DriverRepository drivers;
    private final EntityManager entities;
    private final Roads roads;
    private final Jobs jobs;
    private final ApplicationEventPublisher events;

    Depots(
            DepotRepository depots,
            DriverRepository drivers,
            EntityManager entities,
            Roads roads,
            Jobs jobs,
            ApplicationEventPublisher events) {
        this.depots = depots;
        this.drivers = drivers;
        this.entities = entities;
        this.roads = roads;
        this.jobs = jobs;
        this.events = events;
    }

    /** The depot, or a 404. */
    @Transactional(readOnly = true)
    public Depot get(String id) {
        return entity(id).depot(drivers.roster(id));
    }

    public boolean exists(String id) {
        return ID.matcher(id).matches() && depots.existsById(id);
    }

    /** The depot, or a 404. Other writers of its data wait until the caller's transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Depot lock(String id) {
        lockOnly(id);
        // The transaction may have read the depot before it waited for the lock.
        entities.refresh(entity(id));
        return get(id);
    }

    /** As {@link #lock}, for a writer who needs neither the settings nor the roster, and must not hold the lock long. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void lockOnly(String id) {
        if (!ID.matcher(id).matches() || depots.lockRow(id).isEmpty()) {
            throw unknown(id);
        }
    }

    /** Creates the depot, or replaces its settings. */
    @Transactional
    public Depot put(String id, DepotSettings settings) {
        put(id, settings, null);
        return get(id);
    }

    /** Like the public {@code put}, but a 412 if {@code ifMatch} is out of date. The answer may hold warnings. */
    @Transactional
    DepotSettings put(String id, DepotSettings settings, @Nullable String ifMatch) {
        DepotEntity checked = check(id, settings);
        depots.lockId(id);
        Depot before = depots.lockRow(id).isPresent() ? get(id) : null;
        ETags.require(ifMatch, "The depot", () -> before == null ? null : tag(before.settings()));
        depots.saveAndFlush(checked);
        if (before != null) {
            announceChanges(before);
        }
        return checked.settings(unusedSpeed(settings.travel(), before).stream().toList());
    }

    /** Deletes the depot with its whole past. */
    @Transactional
    public void delete(String id) {
        delete(id, null);
    }

    @Transactional
    void delete(String id, @Nullable String ifMatch) {
        Depot depot = lock(id);
        ETags.require(ifMatch, "The depot", () -> tag(depot.settings()));
        events.publishEvent(new DepotDeleted(id));
        jobs.deleteAllOf(id);
        depots.deleteById(id);
    }

    /** Road models take their time, so use the result outside transactions. */
    public TravelModel travelModel(Depot depot, Progress progress) {
        return roads.travel(depot.travel(), progress);
    }

    /** The ETag of stored settings, whatever warnings go with them. */
    static String tag(DepotSettings settings) {
        return ETags.of(JSON.<ObjectNode>valueToTree(settings).without("warnings"));
    }

    List<DepotSettings> list() {
        return depots.findAllByOrderById().stream().map(DepotEntity::settings).toList();
    }

    ShiftTerms shift(String id) {
        return entity(id).shift();
    }

    /** Tells whoever keeps data derived from the settings or the roster. Returns the depot as it is now. */
    Depot announceChanges(Depot before) {
        Depot after = get(before.id());
        if (after.fleet().capacityNames().size() > Amounts.MOST) {
            throw Problem.invalid("capacities", RosterTable.TOO_MANY_NAMES);
        }
        if (!after.curve().equals(before.curve())) {
            events.publishEvent(new CurveChanged(after.id()));
        }
        if (after.reachKm() != before.reachKm() || !after.location().equals(before.location())) {
            events.publishEvent(new ReachChanged(after.id()));
        }
        if (after.cutsPostcodes() != before.cutsPostcodes()) {
            events.publishEvent(new PostcodeCutChanged(after.id()));
        }
        return after;
    }

    /** A GET shows the defaults on every model, so sending them back for the same model is no cause for a warning. */
    static Optional<Warning> unusedSpeed(DepotSettings.@Nullable DepotTravel given, @Nullable Depot before) {
        if (given == null || given.model() == null || given.model() == TravelSource.STRAIGHT_LINE) {
            return Optional.empty();
        }
        boolean sameModel = before != null && before.travel().model() == given.model();
        List<String> unused = new ArrayList<>();
        if (given.speedKmh() != null && !(sameModel && given.speedKmh() == TravelSettings.DEFAULT.speedKmh())) {
            unused.add("travel.speedKmh");
        }
        if (given.detourFactor() != null && given.detourFactor() != TravelSettings.DEFAULT.detourFactor()) {
            unused.add("travel.detourFactor");
        }
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "speed-ignored",
                        ("A road model takes its times from the roads, whatever is given for %s. If vans are slower"
                                        + " than that, set travel.timeFactor: 1.2 makes every leg 20%% longer.")
                                .formatted(String.join(" and ", unused))));
    }

    private DepotEntity check(String id, DepotSettings settings) {
        var errors = new InputErrors();
        if (!ID.matcher(id).matches()) {
            errors.add(
                    "depot",
                    "%s is not a depot id. Use 1 to 64 of A-Z, a-z, 0-9, dot, underscore and hyphen, not only dots."
                            .formatted(Problem.quote(id)));
        }
        var checked = new DepotEntity(id, settings, new FieldChecks(errors::add));
        roads.whyUnavailable(checked.travelModel()).ifPresent(reason -> errors.add("travel.model", reason));
        errors.throwIfAny();
        return checked;
    }

    private DepotEntity entity(String id) {
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(depots::findById)
                .orElseThrow(() -> unknown(id));
    }

    private static Problem unknown(String id) {
        return Problem.notFound(
                "There is no depot %s. GET /api/v1/depots lists them, and PUT on a depot's path creates one."
                        .formatted(Problem.quote(id)));
    }
}
