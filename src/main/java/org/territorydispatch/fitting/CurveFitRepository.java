package org.territorydispatch.fitting;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface CurveFitRepository extends JpaRepository<CurveFitEntity, UUID> {
    Optional<CurveFitEntity> findByDepotIdAndId(String depotId, UUID id);

    Page<CurveFitEntity> findByDepotIdOrderByCreatedAtDesc(String depotId, Pageable page);
}
