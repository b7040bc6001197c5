package org.territorydispatch.depots;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface DepotRepository extends JpaRepository<DepotEntity, String> {
    List<DepotEntity> findAllByOrderById();

    /** A depot that does not exist yet has no row to lock, so those who may create one take turns on its id. */
    @Query(nativeQuery = true, value = "select 1 from pg_advisory_xact_lock(hashtext('depot'), hashtext(:id))")
    int lockId(String id);

    /** Leaves the row's key unlocked, so that rows which only refer to the depot can still be added. */
    @Query(nativeQuery = true, value = "select id from depot where id = :id for no key update")
    Optional<String> lockRow(String id);
}
