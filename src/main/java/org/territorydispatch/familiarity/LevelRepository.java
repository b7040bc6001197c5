package org.territorydispatch.familiarity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.PerformanceMatrix;
import org.territorydispatch.engine.learning.Visit;

interface LevelRepository extends JpaRepository<LevelEntity, Long> {
    List<LevelEntity> findByDepotId(String depotId);

    List<LevelEntity> findByDepotIdAndCellIn(String depotId, Set<String> cells);

    @Query(
            "select new org.territorydispatch.engine.learning.Level(l.cell, l.driver, l.level) from LevelEntity l where l.depotId = :depotId")
    List<Level> levels(String depotId);

    /** Makes the stored rows equal to the matrix, writing only those that differ. */
    default void store(String depotId, PerformanceMatrix matrix) {
        replace(depotId, findByDepotId(depotId), matrix);
    }

    /** The same for some cells, which are all that the matrix holds. */
    default void store(String depotId, Set<String> cells, PerformanceMatrix matrix) {
        replace(depotId, findByDepotIdAndCellIn(depotId, cells), matrix);
    }

    private void replace(String depotId, List<LevelEntity> rows, PerformanceMatrix matrix) {
        Map<Visit, LevelEntity> stale = new HashMap<>();
        rows.forEach(row -> stale.put(row.key(), row));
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
