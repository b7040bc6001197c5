package org.territorydispatch.depots;

import java.util.List;
import java.util.Set;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface CellRepository extends JpaRepository<CellEntity, Long> {
    List<CellEntity> findByDepotId(String depotId);

    @Query("select c.cellId from CellEntity c where c.depotId = :depotId and c.origin = :origin")
    Set<String> idsFrom(String depotId, DepotCell.Origin origin);

    @Query("select c.cellId from CellEntity c where c.depotId = :depotId")
    Set<String> ids(String depotId);

    @Modifying(flushAutomatically = true)
    @Query("delete from CellEntity c where c.depotId = :depotId")
    void deleteAllOf(String depotId);
}
