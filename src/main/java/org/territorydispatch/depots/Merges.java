package org.territorydispatch.depots;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;

/** Makes one driver or cell of several. The record, Pmat and designs follow in the same transaction. */
@Service
class Merges {
    private final Depots depots;
    private final Rosters rosters;
    private final DepotCells cells;
    private final MergedIds merged;
    private final ApplicationEventPublisher events;

    /** Several ids that mean the same driver or cell. */
    record IdMerge(
            @Schema(description = "The id to keep", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String into,

            @Schema(description = "The ids that go", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            List<String> ids) {}

    /** Sets of ids that differ only in case, spaces or Unicode form. */
    record LookAlikeIds(List<List<String>> drivers, List<List<String>> cells) {}

    Merges(Depots depots, Rosters rosters, DepotCells cells, MergedIds merged, ApplicationEventPublisher events) {
        this.depots = depots;
        this.rosters = rosters;
        this.cells = cells;
        this.merged = merged;
        this.events = events;
    }

    @Transactional(readOnly = true)
    LookAlikeIds lookAlikes(String depotId) {
        depots.get(depotId);
        return new LookAlikeIds(
                LookAlikes.groups(rosters.names(depotId).keySet()), LookAlikes.groups(cells.ids(depotId)));
    }

    @Transactional
    IdMerge drivers(String depotId, IdMerge request) {
        Depot before = depots.lock(depotId);
        IdsMerged merge =
                check(depotId, IdKind.DRIVER, request, rosters.names(depotId).keySet());
        rosters.merge(merge);
        IdMerge answer = announce(merge);
        depots.announceChanges(before);
        return answer;
    }

    @Transactional
    IdMerge cells(String depotId, IdMerge request) {
        depots.lock(depotId);
        IdsMerged merge = check(depotId, IdKind.CELL, request, cells.ids(depotId));
        Set<String> generated = cells.idsFrom(depotId, DepotCell.Origin.GENERATED);
        if (generated.contains(merge.into()) || merge.ids().stream().anyMatch(generated::contains)) {
            throw Problem.invalid(
                    "ids", "A generated cell cannot be merged. Generate the cells again with a lower count.");
        }
        cells.merge(merge);
        return announce(merge);
    }

    private IdMerge announce(IdsMerged merge) {
        merged.add(merge);
        events.publishEvent(merge);
        return new IdMerge(merge.into(), List.copyOf(merge.ids()));
    }

    private static IdsMerged check(String depotId, IdKind kind, IdMerge request, Set<String> known) {
        var errors = new InputErrors();
        String unknown =
                "The depot has no " + kind.word() + " %s. Give the id exactly; GET on its /look-alikes lists them.";
        String into = request.into();
        if (into == null) {
            errors.add("into", "This is missing. Give the id to keep.");
        } else if (!known.contains(into)) {
            errors.add("into", unknown.formatted(Problem.quote(into)));
        }
        List<String> listed = Objects.requireNonNullElse(request.ids(), List.of());
        for (int at = 0; at < listed.size(); at++) {
            if (!known.contains(listed.get(at))) {
                errors.add("ids[%d]".formatted(at), unknown.formatted(Problem.quote(listed.get(at))));
            }
        }
        Set<String> ids = new LinkedHashSet<>(listed);
        ids.remove(into);
        if (ids.isEmpty()) {
            errors.add("ids", "There is nothing to merge. Give at least one id other than the one to keep.");
        }
        errors.throwIfAny();
        return new IdsMerged(depotId, kind, ids, Objects.requireNonNull(into));
    }
}
