package org.territorydispatch.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Takes stops off a route until it keeps its limits: free groups first, then those of its core, pinned stops last. */
final class Shedding {
    private final Model model;
    private final Tours tours;
    private final Insertion insertion;

    Shedding(Tours tours, Insertion insertion) {
        this.model = tours.model;
        this.tours = tours;
        this.insertion = insertion;
    }

    void shed(int route) {
        List<Integer> misplaced = takeMisplaced(route);
        while (!tours.fits(route)) {
            takeOff(easiestToMove(route).orElseThrow());
            misplaced.addAll(takeUnreachable(route));
        }
        misplaced.sort(Comparator.comparingInt(this::hold).reversed().thenComparingDouble(stop -> model.closes[stop]));
        for (int stop : misplaced) {
            if (!insertion.insertOn(route, stop) && hold(stop) > 0) {
                makeRoomFor(stop, route);
            }
        }
    }

    /** The order was made without regard to windows, so on a late route the stops that have one are placed anew. */
    private List<Integer> takeMisplaced(int route) {
        List<Integer> taken = new ArrayList<>();
        if (tours.late[route] > 0) {
            Arrays.stream(tours.stopsOf(route)).filter(model::hasWindow).forEach(taken::add);
            taken.forEach(tours::remove);
        }
        taken.addAll(takeUnreachable(route));
        return taken;
    }

    private List<Integer> takeUnreachable(int route) {
        List<Integer> taken = new ArrayList<>();
        double longest = model.drivers[route].longestMinutes();
        int depot = model.depot(route);
        for (int stop : tours.stopsOf(route)) {
            if (tours.leg[tours.previous[stop]] > longest) {
                taken.add(stop);
                tours.remove(stop);
            }
        }
        while (tours.count[route] > 0 && tours.leg[tours.previous[depot]] > longest) {
            taken.add(tours.previous[depot]);
            tours.remove(tours.previous[depot]);
        }
        tours.reprice();
        return taken;
    }

    private void makeRoomFor(int stop, int route) {
        tours.mark();
        Optional<Integer> other = easiestToMove(route);
        for (; other.isPresent() && hold(other.get()) < hold(stop); other = easiestToMove(route)) {
            takeOff(other.get());
            if (insertion.insertOn(route, stop)) {
                return;
            }
        }
        tours.undo();
    }

    /** Near the depot, where every route passes. */
    private Optional<Integer> easiestToMove(int route) {
        return Arrays.stream(tours.stopsOf(route))
                .boxed()
                .min(Comparator.comparingInt(this::hold)
                        .thenComparingInt(stop -> -model.rank[stop])
                        .thenComparingDouble(stop -> model.minutes.out(stop, model.depot(route))));
    }

    /** A pinned stop goes alone, since nobody else may take the rest of its group. */
    private void takeOff(int stop) {
        if (model.groups[model.groupOf[stop]].pinned()) {
            tours.remove(stop);
        } else {
            tours.removeGroup(model.groupOf[stop]);
        }
        tours.reprice();
    }

    private int hold(int stop) {
        Group group = model.groups[model.groupOf[stop]];
        return group.pinned() ? 2 : group.tiedTo() == Group.FREE ? 0 : 1;
    }
}
