package org.territorydispatch.depots;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface DriverRepository extends JpaRepository<DriverEntity, Long> {
    List<DriverEntity> findByDepotId(String depotId);

    @Query(
            "select d from DriverEntity d where d.depotId = :depotId and d.rosterPosition is not null order by d.rosterPosition")
    List<DriverEntity> roster(String depotId);
}
