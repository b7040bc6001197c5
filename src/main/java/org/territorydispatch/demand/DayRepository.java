package org.territorydispatch.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface DayRepository extends JpaRepository<DayEntity, Long> {
    Optional<DayEntity> findByDepotIdAndDate(String depotId, LocalDate date);

    List<DayEntity> findByDepotIdAndDateBetweenOrderByDate(String depotId, LocalDate from, LocalDate to);

    Page<DayEntity> findByDepotIdAndDateBetweenOrderByDateDesc(
            String depotId, LocalDate from, LocalDate to, Pageable page);

    @Query(
            "select d from DayEntity d where d.depotId = :depotId and d.recorded and d.date between :from and :to order by d.date")
    List<DayEntity> recorded(String depotId, LocalDate from, LocalDate to);

    @Query(
            "select d from DayEntity d where d.depotId = :depotId and d.recorded and d.date < :date order by d.date desc limit :count")
    List<DayEntity> lastRecordedBefore(String depotId, LocalDate date, int count);

    default Optional<DayEntity> find(String depotId, LocalDate date) {
        return findByDepotIdAndDate(depotId, Calendar.require("date", date));
    }

    default DayEntity findOrCreate(String depotId, LocalDate date) {
        return find(depotId, date).orElseGet(() -> saveAndFlush(new DayEntity(depotId, date)));
    }
}
