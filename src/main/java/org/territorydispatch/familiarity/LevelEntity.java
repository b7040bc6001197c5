package org.territorydispatch.familiarity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.learning.Level;
import org.territorydispatch.engine.learning.Visit;

/** One level under 1, as all the recorded days leave it. */
@Entity
@Table(name = "familiarity_level")
class LevelEntity {
    @Id
    @GeneratedValue(generator = "familiarity_level_seq")
    @SequenceGenerator(name = "familiarity_level_seq", allocationSize = 500)
    private @Nullable Long id;

    @Column(updatable = false)
    private String depotId;

    private String cell;
    private String driver;

    @Column(nullable = false)
    private double level;

    protected LevelEntity() {}

    LevelEntity(String depotId, Level entry) {
        this.depotId = depotId;
        cell = entry.cell();
        driver = entry.driver();
        level = entry.level();
    }

    Visit key() {
        return new Visit(cell, driver);
    }

    void set(double level) {
        this.level = level;
    }
}
