package org.territorydispatch.designs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface DesignRepository extends JpaRepository<DesignEntity, UUID> {
    Optional<DesignEntity> findByDepotIdAndId(String depotId, UUID id);

    Optional<DesignEntity> findByDepotIdAndIdAndDeletedAtNull(String depotId, UUID id);

    @Query("select d.id from DesignEntity d where d.depotId = :depotId")
    List<UUID> idsOf(String depotId);

    void deleteByDepotIdAndDeletedAtBefore(String depotId, Instant cutoff);

    Optional<DesignEntity> findByDepotIdAndActiveTrue(String depotId);

    List<DesignListing> findByDepotIdAndDeletedAtNullOrderByCreatedAtDescId(String depotId, Pageable page);

    long countByDepotIdAndDeletedAtNull(String depotId);

    @Modifying(flushAutomatically = true, clearAutomatically = true)
    @Query("update DesignEntity d set d.active = false where d.depotId = :depotId and d.active")
    void deactivateAllOf(String depotId);

    @Modifying(flushAutomatically = true, clearAutomatically = true)
    @Query("update DesignEntity d set d.active = true where d.id = :id")
    void activate(UUID id);
}
