package org.territorydispatch.familiarity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;

interface LevelRepository extends JpaRepository<LevelEntity, Long> {
    List<LevelEntity> findByDepotId(String depotId);

    @Query(
            "select new org.territorydispatch.engine.learning.Level(l.cell, l.driver, l.level) from LevelEntity l where l.depotId = :depotId")
    List<Level> levels(String depotId);

    /** Makes the stored rows equal to the matrix, writing only those that differ. */
    default void store(String depotId, PerformanceMatrix matrix) {
        Map<Visit, LevelEntity> stale = new HashMap<>();
        findByDepotId(depotId).forEach(row -> stale.put(row.key(), row));
        List<LevelEntity> added = new ArrayList<>();
        for (Level entry : matrix.levels()) {
            LevelEntity row = stale.remove(new Visit(entry.cell(), entry.driver()));
            if (row == null) {
                added.add(new LevelEntity(depotId, entry));
            } else {
                row.set(entry.level());
            }
        }
        deleteAll(stale.values());
        saveAllAndFlush(added);
    }
}
