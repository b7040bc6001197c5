package org.territorydispatch.designs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.IdsMerged;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.json.JsonMapper;

/** The stored designs of each depot. Wherever a design is named, {@code active} names the one in use. */
@Component
class DesignStore {
    static final String ACTIVE = "active";

    /** Its own, so that no change to how requests are read can change how stored designs are. */
    private static final JsonMapper JSON = JsonMapper.builder().build();

    /** A deleted design is kept out of sight this long, since it tells who owned a cell on the days planned with it. */
    private static final Duration DELETED_KEPT = Duration.ofDays(180);

    private final Depots depots;
    private final DesignRepository designs;
    private final FactReader reader;
    private final Activations activations;
    private final ApplicationEventPublisher events;

    DesignStore(
            Depots depots,
            DesignRepository designs,
            FactReader reader,
            Activations activations,
            ApplicationEventPublisher events) {
        this.events = events;
        this.activations = activations;
        this.depots = depots;
        this.designs = designs;
        this.reader = reader;
    }

    @Transactional(readOnly = true)
    Optional<StoredDesign> find(String depotId, String id) {
        Optional<DesignEntity> row = id.equals(ACTIVE)
                ? designs.findByDepotIdAndActiveTrue(depotId)
                : uuid(id).flatMap(key -> designs.findByDepotIdAndIdAndDeletedAtNull(depotId, key));
        return row.map(design -> design.read(JSON));
    }

    @Transactional(readOnly = true)
    Optional<StoredDesign> findEvenIfDeleted(String depotId, String id) {
        return uuid(id).flatMap(key -> designs.findByDepotIdAndId(depotId, key)).map(design -> design.read(JSON));
    }

    /** The design, or a 404. */
    @Transactional(readOnly = true)
    StoredDesign get(String depotId, String id) {
        return find(depots.get(depotId).id(), id).orElseThrow(() -> Problem.notFound(missing(depotId, id)));
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    Paged<DesignListing> list(String depotId, Paging paging) {
        depots.get(depotId);
        return paging.of(
                designs.findByDepotIdAndDeletedAtNullOrderByCreatedAtDescId(depotId, paging.pageable()),
                designs.countByDepotIdAndDeletedAtNull(depotId));
    }

    @Transactional
    StoredDesign add(String depotId, UUID id, DesignOrigin origin, DesignDocument document, boolean activate) {
        depots.lock(depotId);
        designs.save(new DesignEntity(id, depotId, origin, document, JSON));
        return activate ? activate(depotId, id.toString()) : get(depotId, id.toString());
    }

    @Transactional
    StoredDesign activate(String depotId, String id) {
        depots.lock(depotId);
        StoredDesign before = get(depotId, id);
        String chosen = before.id();
        designs.deactivateAllOf(depotId);
        designs.activate(UUID.fromString(chosen));
        activations.add(depotId, UUID.fromString(chosen));
        if (!before.active()) {
            events.publishEvent(new DesignActivated(depotId, chosen));
        }
        return get(depotId, chosen);
    }

    @Transactional
    void delete(String depotId, String id) {
        depots.lock(depotId);
        StoredDesign design = get(depotId, id);
        if (design.active()) {
            throw Problem.conflict("Design %s is in use. Activate another one first.".formatted(design.id()));
        }
        designs.findById(UUID.fromString(design.id())).ifPresent(DesignEntity::delete);
        designs.deleteByDepotIdAndDeletedAtBefore(depotId, Instant.now().minus(DELETED_KEPT));
    }

    /** The one case in which stored designs change. */
    @EventListener
    void on(IdsMerged merge) {
        List<PlacedCell> cells = reader.cells(merge.depotId());
        for (UUID id : designs.idsOf(merge.depotId())) {
            designs.findById(id)
                    .ifPresent(row ->
                            row.rewrite(DesignMerger.merged(row.read(JSON).document(), merge, cells), JSON));
        }
    }

    static String missing(String depotId, String id) {
        return id.equals(ACTIVE)
                ? "Depot %s has no active design. POST %s makes one.".formatted(depotId, path(depotId))
                : "Depot %s has no design %s. GET %s lists them.".formatted(depotId, Problem.quote(id), path(depotId));
    }

    static String path(String depotId) {
        return "/api/v1/depots/" + depotId + "/designs";
    }

    private static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
