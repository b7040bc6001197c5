package org.territorydispatch.times;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.CellsReplaced;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Uuids;

/** A depot's time fits, of which at most one is active. */
@Service
@Transactional
public class TimeFits {
    private static final String ACTIVE = "active";

    private final Depots depots;
    private final TimeFitRepository fits;

    TimeFits(Depots depots, TimeFitRepository fits) {
        this.depots = depots;
        this.fits = fits;
    }

    /** The times to plan with: {@link DepotTimes#NONE} if no fit is active. */
    @Transactional(readOnly = true)
    public DepotTimes active(Depot depot) {
        return fits.findByDepotIdAndActiveTrue(depot.id())
                .map(fit ->
                        DepotTimes.of(fit.id.toString(), Objects.requireNonNull(fit.model()), fit.cellsReplaced, depot))
                .orElse(DepotTimes.NONE);
    }

    /** The end of a sentence that names the two calls. */
    static String howToFit(String depotId) {
        return "POST /api/v1/depots/%s/time-fits, and use the result with POST /api/v1/depots/%s/time-fits/{id}/activate."
                .formatted(depotId, depotId);
    }

    void add(String depotId, TimeFitView view, @Nullable StoredModel model) {
        depots.lock(depotId);
        fits.saveAndFlush(new TimeFitEntity(depotId, view, model));
    }

    Paged<TimeFitView> list(String depotId, Paging paging) {
        Page<TimeFitEntity> page =
                fits.findByDepotIdOrderByCreatedAtDesc(depots.get(depotId).id(), paging.pageable());
        return paging.of(page.map(TimeFitEntity::view).toList(), page.getTotalElements());
    }

    TimeFitView get(String depotId, String id) {
        return find(depots.get(depotId).id(), id).view();
    }

    TimeFitView activate(String depotId, String id) {
        TimeFitEntity fit = find(depots.lock(depotId).id(), id);
        if (fit.model() == null) {
            throw Problem.conflict("This fit has no times to use. " + fit.view().message());
        }
        deactivate(depotId);
        fit.active = true;
        return fit.view();
    }

    void deactivate(String depotId) {
        fits.findByDepotIdAndActiveTrue(depots.lock(depotId).id()).ifPresent(fit -> fit.active = false);
        fits.flush();
    }

    void delete(String depotId, String id) {
        fits.delete(find(depots.lock(depotId).id(), id));
    }

    @EventListener
    void on(CellsReplaced event) {
        fits.markCellsReplaced(event.depotId());
    }

    private TimeFitEntity find(String depotId, String id) {
        if (id.equals(ACTIVE)) {
            return fits.findByDepotIdAndActiveTrue(depotId)
                    .orElseThrow(() -> Problem.notFound("No time fit is active. Make one with " + howToFit(depotId)));
        }
        return Uuids.parse(id)
                .flatMap(key -> fits.findByDepotIdAndId(depotId, key))
                .orElseThrow(
                        () -> Problem.notFound("There is no time fit %s. GET /api/v1/depots/%s/time-fits lists them."
                                .formatted(Problem.quote(id), depotId)));
    }
}
