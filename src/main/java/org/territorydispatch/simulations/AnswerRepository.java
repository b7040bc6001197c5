package org.territorydispatch.simulations;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface AnswerRepository extends JpaRepository<AnswerEntity, UUID> {
    Optional<AnswerEntity> findByDepotIdAndQuestionAndId(String depotId, String question, UUID id);

    Page<AnswerEntity> findByDepotIdAndQuestionOrderByCreatedAtDesc(String depotId, String question, Pageable page);

    @Modifying
    @Query("delete from AnswerEntity a where a.createdAt < :moment")
    void deleteOlderThan(Instant moment);
}
