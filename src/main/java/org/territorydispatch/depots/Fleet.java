package org.territorydispatch.depots;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.territorydispatch.engine.travel.Point;

/**
 * What the depot's own van and those on its roster can do between them.
 *
 * @param capacityNames the named capacities that any van has
 * @param skills those that any driver has
 * @param outwardMinutes the longest that any van can drive outward, in minutes at the depot's own speed
 * @param ownPlaceKm how far from the depot the farthest start or end lies
 */
public record Fleet(Set<String> capacityNames, Set<String> skills, double outwardMinutes, double ownPlaceKm) {
    /** Vans without settings of their own. */
    static Fleet plain(WorkingHours hours) {
        return new Fleet(Set.of(), Set.of(), hours.longestMinutes() / 2, 0);
    }

    /** @param van without gaps */
    static Fleet of(VehicleSettings van, WorkingHours hours, Point depot) {
        double minutes = hours.longestMinutes() * Objects.requireNonNull(van.speedFactor());
        return new Fleet(
                van.limits().keySet(),
                Set.copyOf(Objects.requireNonNullElse(van.skills(), List.of())),
                Boolean.FALSE.equals(van.returns()) ? minutes : minutes / 2,
                Stream.of(van.startPoint(), van.endPoint())
                        .filter(Objects::nonNull)
                        .mapToDouble(depot::kilometresTo)
                        .max()
                        .orElse(0));
    }

    Fleet with(Fleet other) {
        return new Fleet(
                union(capacityNames, other.capacityNames),
                union(skills, other.skills),
                Math.max(outwardMinutes, other.outwardMinutes),
                Math.max(ownPlaceKm, other.ownPlaceKm));
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        return one.containsAll(other)
                ? one
                : Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
