package org.territorydispatch.simulations;

import java.time.Instant;
import java.util.Collection;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface SimulationRepository extends JpaRepository<SimulationEntity, UUID> {
    @Query("""
            select s.listing from SimulationEntity s
            where s.depotId in :depots or (:generated = true and s.depotId is null) or :all = true
            order by s.createdAt desc, s.id""")
    Page<String> listings(Collection<String> depots, boolean generated, boolean all, Pageable page);

    @Modifying
    @Query("delete from SimulationEntity s where s.createdAt < :moment")
    void deleteOlderThan(Instant moment);
}
