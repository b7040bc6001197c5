package org.territorydispatch.times;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface TimeFitRepository extends JpaRepository<TimeFitEntity, UUID> {
    Optional<TimeFitEntity> findByDepotIdAndId(String depotId, UUID id);

    Optional<TimeFitEntity> findByDepotIdAndActiveTrue(String depotId);

    Page<TimeFitEntity> findByDepotIdOrderByCreatedAtDesc(String depotId, Pageable page);

    @Modifying
    @Query("update TimeFitEntity f set f.cellsReplaced = true where f.depotId = :depotId")
    void markCellsReplaced(String depotId);
}
