package org.territorydispatch.designs;

import java.util.List;
import java.util.TreeMap;
import org.territorydispatch.engine.cores.DesignOptions;

/** What a design was asked to respect, with every default filled in. */
public record DesignSettings(
        double flexZoneShare, double tau, long seed, List<CellOwner> fixedCells, List<String> excludedCells) {

    static DesignSettings of(DesignOptions options) {
        return new DesignSettings(
                options.flexZoneShare(),
                options.tau(),
                options.seed(),
                new TreeMap<>(options.fixedCells())
                        .entrySet().stream()
                                .map(fixed -> new CellOwner(fixed.getKey(), fixed.getValue()))
                                .toList(),
                options.excludedCells().stream().sorted().toList());
    }
}
