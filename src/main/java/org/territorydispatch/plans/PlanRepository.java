package org.territorydispatch.plans;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface PlanRepository extends Repository<PlanEntity, UUID> {
    record CommittedRow(UUID id, LocalDate date, PlanSummary summary, String visits) {}

    record OriginRow(LocalDate date, PlanOrigin origin) {}

    record ListedRow(
            UUID id,
            LocalDate date,
            PlanStatus status,
            boolean stopsChanged,
            Instant createdAt,
            @Nullable Instant committedAt,
            PlanOrigin origin,
            PlanSummary summary,
            Crew crew) {

        PlanEntry entry(boolean stale) {
            return new PlanEntry(id.toString(), date, status, stale, createdAt, committedAt, origin, summary);
        }
    }

    PlanEntity save(PlanEntity plan);

    void delete(PlanEntity plan);

    Optional<PlanEntity> findByDepotIdAndId(String depotId, UUID id);

    /** The sweep of old drafts takes no depot's lock, so whoever changes a plan holds its row too. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<PlanEntity> findLockedByDepotIdAndId(String depotId, UUID id);

    Optional<PlanEntity> findByDepotIdAndDateAndStatus(String depotId, LocalDate date, PlanStatus status);

    @Query("select cast(id as String) from PlanEntity where depotId = :depotId and date = :date and status = COMMITTED")
    Optional<String> committedId(String depotId, LocalDate date);

    @Query(value = """
            select new org.territorydispatch.plans.PlanRepository$ListedRow(
                p.id, p.date, p.status,
                case when p.stopsVersion = coalesce(d.stopsVersion, 0) then false else true end,
                p.createdAt, p.committedAt, p.origin, p.summary, p.crew)
            from PlanEntity p left join DayEntity d on d.depotId = p.depotId and d.date = p.date
            where p.depotId = :depotId and p.date between :from and :to and p.status in :statuses
            order by p.date desc, p.createdAt desc, p.id""", countQuery = """
            select count(*) from PlanEntity
            where depotId = :depotId and date between :from and :to and status in :statuses""")
    Page<ListedRow> list(String depotId, LocalDate from, LocalDate to, Collection<PlanStatus> statuses, Pageable page);

    List<CommittedRow> findByDepotIdAndStatusAndDateBetweenOrderByDateDesc(
            String depotId, PlanStatus status, LocalDate from, LocalDate to, Limit limit);

    List<OriginRow> findByDepotIdAndStatusAndDateBeforeOrderByDateDesc(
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
