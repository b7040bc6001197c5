package org.territorydispatch.simulations;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.Paged;
import org.territorydispatch.platform.Paging;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Retention;
import org.territorydispatch.platform.Uuids;
import tools.jackson.databind.json.JsonMapper;

/** Stored fleet sizings and rankings of absences. They are cleared when simulations are. */
@Component
@Transactional
class AnswerStore {
    private final AnswerRepository answers;
    private final Depots depots;
    private final Retention retention;
    private final JsonMapper json = JsonMapper.shared();

    AnswerStore(AnswerRepository answers, Depots depots, Retention retention) {
        this.answers = answers;
        this.depots = depots;
        this.retention = retention;
    }

    <A> void add(String depot, String question, UUID id, A answer) {
        answers.saveAndFlush(new AnswerEntity(id, depots.lock(depot).id(), question, json.writeValueAsString(answer)));
    }

    <A> A get(String depot, String question, String id, Class<A> type) {
        return json.readValue(find(depot, question, id).result, type);
    }

    <A> Paged<A> list(String depot, String question, Paging paging, Class<A> type) {
        Page<AnswerEntity> page = answers.findByDepotIdAndQuestionOrderByCreatedAtDesc(
                depots.get(depot).id(), question, paging.pageable());
        return paging.of(page.map(answer -> json.readValue(answer.result, type)).toList(), page.getTotalElements());
    }

    void delete(String depot, String question, String id) {
        answers.deleteAllByIdInBatch(Set.of(find(depot, question, id).id));
    }

    @Scheduled(initialDelayString = Retention.SWEEP, fixedDelayString = Retention.SWEEP)
    void clearOldAnswers() {
        answers.deleteOlderThan(Instant.now().minus(retention.drafts()));
    }

    private AnswerEntity find(String depot, String question, String id) {
        String depotId = depots.get(depot).id();
        return Uuids.parse(id)
                .flatMap(key -> answers.findByDepotIdAndQuestionAndId(depotId, question, key))
                .orElseThrow(() -> Problem.notFound(
                        "There is no result %s. Old ones are cleared; GET /api/v1/depots/%s/%ss lists the rest."
                                .formatted(Problem.quote(id), depotId, question)));
    }
}
