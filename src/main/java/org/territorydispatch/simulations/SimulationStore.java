package org.territorydispatch.simulations;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Retention;
import org.territorydispatch.platform.Uuids;
import tools.jackson.databind.json.JsonMapper;

/** Stored results. A key that is limited to depots sees theirs, and those of generated depots. */
@Component
@Transactional
class SimulationStore {
    private final SimulationRepository simulations;
    private final Depots depots;
    private final Retention retention;
    private final JsonMapper json = JsonMapper.shared();

    SimulationStore(SimulationRepository simulations, Depots depots, Retention retention) {
        this.simulations = simulations;
        this.depots = depots;
        this.retention = retention;
    }

    void add(SimulationView view) {
        if (view.depot() != null) {
            depots.lock(view.depot());
        }
        simulations.saveAndFlush(new SimulationEntity(
                view, json.writeValueAsString(SimulationListing.of(view)), json.writeValueAsString(view)));
    }

    SimulationView get(String id) {
        return json.readValue(find(id).result, SimulationView.class);
    }

    Paged<SimulationListing> list(@Nullable String depot, Paging paging) {
        Access access = Access.current();
        access.require(depot);
        Page<String> page = depot == null
                ? simulations.listings(access.depots(), true, access.depots().isEmpty(), paging.pageable())
                : simulations.listings(Set.of(depots.get(depot).id()), false, false, paging.pageable());
        return paging.of(
                page.map(listing -> json.readValue(listing, SimulationListing.class))
                        .toList(),
                page.getTotalElements());
    }

    void delete(String id) {
        simulations.deleteAllByIdInBatch(Set.of(find(id).id));
    }

    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void clearOldResults() {
        simulations.deleteOlderThan(Instant.now().minus(retention.drafts()));
    }

    private SimulationEntity find(String id) {
        SimulationEntity found = Uuids.parse(id)
                .flatMap(simulations::findById)
                .orElseThrow(() -> Problem.notFound(
                        "There is no simulation %s. Old ones are cleared; GET /api/v1/simulations lists the rest."
                                .formatted(Problem.quote(id))));
        Access.current().require(found.depotId);
        return found;
    }
}
