package org.territorydispatch.designs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.cores.Territory;
import org.territorydispatch.engine.travel.NearestPoints;
import org.territorydispatch.engine.travel.Point;

/**
 * What a design makes of one set of cells.
 *
 * @param territories none of them empty
 * @param outdated whether these are not the cells that it was made for
 */
record CellLayout(
        List<Territory> territories,
        Set<String> flexZone,
        Map<String, String> fixedCells,
        Set<String> excludedCells,
        boolean outdated) {

    /** A cell keeps its namesake's part if that is among this many nearest: generated ids are used again elsewhere. */
    private static final int NAMESAKE_RANK = 3;

    Map<String, String> owners() {
        Map<String, String> owners = new HashMap<>();
        territories.forEach(core -> core.cells().forEach(cell -> owners.put(cell, core.driver())));
        return owners;
    }

    /**
     * This layout of the cells {@code from}, for the cells {@code to}. If all of the former are still in their places,
     * nothing changes and further cells are unassigned. Otherwise each cell takes the part of the old one in its place.
     */
    CellLayout carried(List<PlacedCell> from, List<PlacedCell> to) {
        Map<String, Point> present = to.stream().collect(Collectors.toMap(PlacedCell::id, PlacedCell::place));
        if (from.stream().allMatch(cell -> cell.place().equals(present.get(cell.id())))) {
            return this;
        }
        Map<String, List<String>> heirs = heirs(from, to);
        Function<Collection<String>, List<String>> heirsOf = cells -> cells.stream()
                .flatMap(cell -> heirs.getOrDefault(cell, List.of()).stream())
                .toList();
        Map<String, String> fixed = new HashMap<>();
        fixedCells.forEach((cell, driver) -> heirsOf.apply(List.of(cell)).forEach(heir -> fixed.put(heir, driver)));
        return new CellLayout(
                territories.stream()
                        .map(core -> new Territory(
                                core.driver(),
                                heirsOf.apply(List.of(core.seedCell())).stream()
                                        .findFirst()
                                        .orElse(core.seedCell()),
                                heirsOf.apply(core.cells())))
                        .filter(core -> !core.cells().isEmpty())
                        .toList(),
                Set.copyOf(heirsOf.apply(flexZone)),
                fixed,
                Set.copyOf(heirsOf.apply(excludedCells)),
                true);
    }

    /** With the cells in this driver's core, or in none, and bound to stay so in a redesign. */
    CellLayout moved(List<String> chosen, @Nullable String driver) {
        List<Territory> cores = new ArrayList<>();
        for (Territory core : territories) {
            Set<String> cells = new HashSet<>(core.cells());
            chosen.forEach(cells::remove);
            if (core.driver().equals(driver)) {
                cells.addAll(chosen);
            }
            if (!cells.isEmpty()) {
                cores.add(new Territory(core.driver(), core.seedCell(), List.copyOf(cells)));
            }
        }
        Map<String, String> fixed = new HashMap<>(fixedCells);
        Set<String> excluded = new HashSet<>(excludedCells);
        if (driver == null) {
            chosen.forEach(fixed::remove);
            excluded.addAll(chosen);
        } else {
            chosen.forEach(cell -> fixed.put(cell, driver));
            chosen.forEach(excluded::remove);
            if (cores.stream().noneMatch(core -> core.driver().equals(driver))) {
                // Without a seed cell, a core is measured from its middle.
                cores.add(new Territory(driver, "", chosen));
            }
        }
        return new CellLayout(cores, flexZone, fixed, excluded, outdated);
    }

    private static Map<String, List<String>> heirs(List<PlacedCell> from, List<PlacedCell> to) {
        var nearest = new NearestPoints(from.stream().map(PlacedCell::place).toList());
        Map<String, Point> places = from.stream().collect(Collectors.toMap(PlacedCell::id, PlacedCell::place));
        Map<String, List<String>> heirs = new HashMap<>();
        for (PlacedCell cell : to) {
            int[] near = nearest.nearest(cell.place(), NAMESAKE_RANK);
            Point namesake = places.get(cell.id());
            double reachKm =
                    cell.place().kilometresTo(from.get(near[near.length - 1]).place());
            boolean same = namesake != null && cell.place().kilometresTo(namesake) <= reachKm;
            heirs.computeIfAbsent(same ? cell.id() : from.get(near[0]).id(), id -> new ArrayList<>())
                    .add(cell.id());
        }
        return heirs;
    }
}
