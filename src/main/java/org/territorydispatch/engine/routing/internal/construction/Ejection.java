package org.territorydispatch.engine.routing.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.territorydispatch.engine.routing.internal.kernel.Insertion;
import org.territorydispatch.engine.routing.internal.kernel.SearchState;
import org.territorydispatch.engine.routing.internal.kernel.Subproblem;
import org.territorydispatch.engine.routing.internal.problem.Group;

/** Takes stops off a route until it keeps its limits: free groups first, then those of its core, pinned stops last. */
final class Ejection {
    private final Subproblem subproblem;
    private final SearchState state;
    private final Insertion insertion;

    Ejection(SearchState state, Insertion insertion) {
        this.subproblem = state.subproblem;
        this.state = state;
        this.insertion = insertion;
    }

    void eject(int route) {
        List<Integer> misplaced = takeMisplaced(route);
        while (!state.routes[route].fits()) {
            takeOff(easiestToMove(route).orElseThrow());
            misplaced.addAll(takeUnreachable(route));
        }
        misplaced.sort(
                Comparator.comparingInt(this::hold).reversed().thenComparingDouble(stop -> subproblem.closes[stop]));
        for (int stop : misplaced) {
            if (!insertion.insertOn(route, stop) && hold(stop) > 0) {
                makeRoomFor(stop, route);
            }
        }
    }

    /** The order was made without regard to windows, so on a late route the stops that have one are placed anew. */
    private List<Integer> takeMisplaced(int route) {
        List<Integer> taken = new ArrayList<>();
        if (state.routes[route].timeWarp > 0) {
            Arrays.stream(state.stopsOf(route)).filter(subproblem::hasWindow).forEach(taken::add);
            taken.forEach(state::remove);
        }
        taken.addAll(takeUnreachable(route));
        return taken;
    }

    private List<Integer> takeUnreachable(int route) {
        List<Integer> taken = new ArrayList<>();
        double longest = subproblem.drivers[route].longestMinutes();
        int depot = subproblem.depot(route);
        for (int stop : state.stopsOf(route)) {
            if (state.leg[state.previous[stop]] > longest) {
                taken.add(stop);
                state.remove(stop);
            }
        }
        while (state.routes[route].stops > 0 && state.leg[state.previous[depot]] > longest) {
            taken.add(state.previous[depot]);
            state.remove(state.previous[depot]);
        }
        state.reprice();
        return taken;
    }

    private void makeRoomFor(int stop, int route) {
        state.mark();
        Optional<Integer> other = easiestToMove(route);
        for (; other.isPresent() && hold(other.get()) < hold(stop); other = easiestToMove(route)) {
            takeOff(other.get());
            if (insertion.insertOn(route, stop)) {
                return;
            }
        }
        state.undo();
    }

    /** Near the depot, where every route passes. */
    private Optional<Integer> easiestToMove(int route) {
        return Arrays.stream(state.stopsOf(route))
                .boxed()
                .min(Comparator.comparingInt(this::hold)
                        .thenComparingInt(stop -> -subproblem.rank[stop])
                        .thenComparingDouble(stop -> subproblem.minutesToDepot(stop)));
    }

    /** A pinned stop goes alone, since nobody else may take the rest of its group. */
    private void takeOff(int stop) {
        if (subproblem.groups[subproblem.groupOf[stop]].pinned()) {
            state.remove(stop);
        } else {
            state.removeGroup(subproblem.groupOf[stop]);
        }
        state.reprice();
    }

    private int hold(int stop) {
        Group group = subproblem.groups[subproblem.groupOf[stop]];
        return group.pinned() ? 2 : group.tiedTo() == Group.FREE ? 0 : 1;
    }
}
