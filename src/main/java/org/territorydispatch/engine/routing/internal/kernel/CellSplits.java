package org.territorydispatch.engine.routing.internal.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.territorydispatch.engine.routing.internal.problem.Problem;

/** Counts the drivers of each cell in a subproblem whose cells may be split, and keeps the price of those splits. */
public final class CellSplits {
    public static final int NO_CELL = -1;

    private final Problem problem;
    private final int routes;

    /** By stop. {@link #NO_CELL} for a stop that has no cell, and for every stop if cells may not be split. */
    private final int[] cellOf;

    private final int[] stopsByCellAndRoute;
    private final int[] routesByCell;
    private final boolean allowed;
    private double price;

    CellSplits(Problem problem, int[] dayIndexes, int routes) {
        this.problem = problem;
        this.routes = routes;
        allowed = problem.splitsCells();
        Map<String, Integer> numbers = new HashMap<>();
        cellOf = new int[dayIndexes.length];
        Arrays.setAll(cellOf, stop -> {
            String cell = allowed ? problem.stop(dayIndexes[stop]).cell() : null;
            return cell == null ? NO_CELL : numbers.computeIfAbsent(cell, same -> numbers.size());
        });
        stopsByCellAndRoute = new int[numbers.size() * routes];
        routesByCell = new int[numbers.size()];
    }

    public int cells() {
        return routesByCell.length;
    }

    public int cellOf(int stop) {
        return allowed ? cellOf[stop] : NO_CELL;
    }

    /** The price of all splits at present. */
    public double price() {
        return price;
    }

    /** How many stops of this stop's cell are on the route. */
    public int fellowsOn(int route, int stop) {
        return cellOf(stop) == NO_CELL ? 0 : stopsByCellAndRoute[cellOf[stop] * routes + route];
    }

    double priceOfAdding(int stop, int route) {
        return cellOf(stop) == NO_CELL || fellowsOn(route, stop) > 0
                ? 0
                : problem.priceOfAnotherDriver(routesByCell[cellOf[stop]]);
    }

    public void add(int stop, int route) {
        int cell = cellOf(stop);
        if (cell != NO_CELL && stopsByCellAndRoute[cell * routes + route]++ == 0) {
            price += problem.priceOfAnotherDriver(routesByCell[cell]++);
        }
    }

    public void remove(int stop, int route) {
        int cell = cellOf(stop);
        if (cell != NO_CELL && --stopsByCellAndRoute[cell * routes + route] == 0) {
            price -= problem.priceOfAnotherDriver(--routesByCell[cell]);
        }
    }
}
