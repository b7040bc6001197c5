package org.territorydispatch.plans;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface PlanRepository extends Repository<PlanEntity, UUID> {
    record CommittedRow(UUID id, LocalDate date, String summary, String visits) {}

    PlanEntity save(PlanEntity plan);

    void delete(PlanEntity plan);

    Optional<PlanEntity> findByDepotIdAndId(String depotId, UUID id);

    /** The sweep of old drafts takes no depot's lock, so whoever changes a plan holds its row too. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<PlanEntity> findLockedByDepotIdAndId(String depotId, UUID id);

    Optional<PlanEntity> findByDepotIdAndDateAndStatus(String depotId, LocalDate date, PlanStatus status);

    Page<PlanRow> findByDepotIdAndDateBetweenAndStatusInOrderByDateDescCreatedAtDescId(
            String depotId, LocalDate from, LocalDate to, Collection<PlanStatus> statuses, Pageable page);

    List<CommittedRow> findByDepotIdAndStatusAndDateBetweenOrderByDateDesc(
            String depotId, PlanStatus status, LocalDate from, LocalDate to, Limit limit);

    List<PlanRow> findByDepotIdAndStatusAndDateBeforeOrderByDateDesc(
            String depotId, PlanStatus status, LocalDate date, Limit limit);

    @Modifying
    @Query(
            "update PlanEntity set status = SUPERSEDED where depotId = :depotId and date in :dates and status = COMMITTED")
    void supersede(String depotId, Collection<LocalDate> dates);

    @Modifying
    @Query(nativeQuery = true, value = """
            delete from plan where id in (
                select id from plan where status = 'DRAFT' and created_at < :cutoff for update skip locked)""")
    void deleteDraftsOlderThan(Instant cutoff);
}
