package org.territorydispatch.engine.routing.internal;

/**
 * The constants by which the planner trades speed against quality, and minutes against consistency. None bears on
 * whether a plan keeps its limits. Check a change on days that it was not chosen on.
 */
public final class Tuning {
    // Neighbours and shortest paths

    /** How many of its nearest stops each stop knows. */
    public static final int NEIGHBOURS = 48;

    /** Up to this many stops, neighbours come from comparing every pair, so a matrix unlike the map is followed too. */
    public static final int MOST_STOPS_FOR_ALL_PAIRS = 1200;

    /** Shortest paths read every pair, so a larger day judges what is in reach by its direct legs. */
    public static final int MOST_STOPS_FOR_PATHS = 2000;

    // Splitting cells and leaving cores

    /** On a day with stops left over, the share of the budget in which cells are still kept whole. */
    public static final double WHOLE_CELLS_SHARE = 0.5;

    /** The same share where the depot has a price for splitting a cell. */
    public static final double WHOLE_CELLS_SHARE_AT_PRICE = 0.25;

    /** Where in the temperature schedule the search with that price starts. */
    public static final double SPLITS_COOLING = 0.1;

    /** The share of its iterations that insert stops as if splitting were free, and pay the price only at the end. */
    public static final double FREE_SPLITS_SHARE = 0.3;

    /** The iterations that the paper's method gets after all, if it leaves stops over or has prices that it cannot heed. */
    public static final int BRIEF_ITERATIONS = 2000;

    /** The price of a cell's third and further drivers, as a share of the price of its second. */
    public static final double FURTHER_DRIVER_SHARE = 0.25;

    /** The price of a core cell with another driver, in shifts. It is far above any detour, so only lack of room pays it. */
    public static final double RELEASE_SHIFTS = 0.2;

    /** Batches of iterations spent on fitting a cell into one route before it is cut. */
    public static final int WHOLE_CELL_BATCHES = 20;

    // Even routes, and an earlier order

    /** With the dial at 1, a route that is longer than the mean by 1% pays this many percent more for each further minute. */
    public static final double BALANCE_CURVATURE = 40;

    /** The most that balance takes off the cost of a minute on a short route. */
    public static final double MOST_BALANCE_RELIEF = 0.9;

    /** Balance is taken to gain no more from an insertion than from this many mean stops' minutes. */
    public static final double LARGE_INSERTION_STOPS = 2;

    /** In a replan of a day under way, a stop that follows another than before costs this many mean stops' minutes. */
    public static final double ORDER_PRICE_STOPS = 1;

    // Trips and mixed fleets

    /** In each sweep over its stops, how often a trip is turned around or given to another van. */
    public static final double TRIP_MOVES = 3;

    /** How many of those turn it around. */
    public static final double TURNS = 0.3;

    /** The chance that a ruin also takes out the reload beside a string. */
    public static final double DROP_RELOAD_SHARE = 0.3;

    /** In a mixed fleet, the share of ruins after which a route may change vans. */
    public static final double SWAP_VANS_SHARE = 0.15;

    /** How many drivers without a route a subproblem of a mixed fleet may call on. */
    public static final int IDLE_DRIVERS_OF_MIXED_FLEETS = 12;

    /** Up to this many pairs of a route and a driver, a mixed fleet's hand-overs are all driven and not estimated. */
    public static final int MOST_EXACT_HAND_OVERS = 100;

    /** Up to this many visits, a route that is timed visit by visit tries its break on every leg. */
    public static final int MOST_VISITS_FOR_ALL_BREAKS = 12;

    // First routes

    /** A driver starts on the cells that they know best if those fill this share of their day or van. */
    public static final double HOME_SHARE = 0.3;

    /** With this share of the cells placed by cores and familiarity, a driver is added only when a cell fits nowhere. */
    public static final double SEEDED_SHARE = 0.4;

    /** Up to this many cells, regret insertion tries every route for every cell, and renews its regrets often. */
    public static final int MOST_CELLS_FOR_ALL_ROUTES = 1200;

    /** Beyond that, it tries this many of the nearest routes. */
    public static final int NEAR_ROUTES = 6;

    /** The largest cell that is put in order exactly. The work doubles with each stop. */
    public static final int MOST_STOPS_IN_EXACT_ORDER = 12;

    /** The same, once the time is up. */
    public static final int MOST_STOPS_IN_EXACT_ORDER_IN_HASTE = 6;

    /** The largest cell that is put in order by local search, each pass of which reads every pair. */
    public static final int MOST_STOPS_FOR_PATH_SEARCH = 600;

    /** The most passes of that search. */
    public static final int PATH_SEARCH_PASSES = 8;

    /** The longest string of stops that it moves. */
    public static final int PATH_SEARCH_STRING = 3;

    /** How many routes are tried in full for a cell, or a piece of one, that has no route. */
    public static final int TRIED_ROUTES = 8;

    /** From this many stops, a day whose drivers are all alike starts from the savings method. */
    public static final int LEAST_STOPS_FOR_SAVINGS = 500;

    /** The savings method compares every pair of route ends once no more than this many are left. */
    public static final int MOST_ENDS_FOR_ALL_PAIRS = 4000;

    // Phases of the search

    /** With more cells for each stop, a search on whole cells would gain nothing. */
    public static final double MOST_CELLS_PER_STOP = 0.75;

    /** With more windows for each stop, routes made without regard to windows are of no use. */
    public static final double MOST_WINDOWS_PER_STOP = 0.25;

    /** The share of the budget for the search on whole cells. */
    public static final double CELLS_SHARE = 0.55;

    /** How far through the temperature schedule that search goes. */
    public static final double CELLS_COOLING = 0.8;

    /** Where in the schedule the search on real stops then starts. */
    public static final double STOPS_COOLING = 0.4;

    /** Where it starts on routes that were searched before, so that they keep their shape. */
    public static final double REPLAN_COOLING = 0.4;

    /** The share of the budget during which the search tries to empty the lightest routes. */
    public static final double ROUTE_ELIMINATION_SHARE = 0.6;

    /** A small day has nothing left to find after this many iterations for each pair of stops. */
    public static final long ENOUGH_ITERATIONS_PER_PAIR = 2000;

    /** The first temperature, in mean legs between cells. */
    public static final double FIRST_TEMPERATURE = 2.5;

    /** The temperature before the quench, in mean legs between stops. */
    public static final double LAST_TEMPERATURE = 0.09;

    /** With fewer iterations for each stop, temperatures are lower by the square root of the shortfall. */
    public static final double FULL_HEAT_ITERATIONS = 500;

    /** The share of those temperatures that even the largest budget gets, unless windows are many. */
    public static final double MOST_HEAT = 0.6;

    /** Where drivers have their own areas the first routes are a good guess, and temperatures stay below this share. */
    public static final double MOST_HEAT_WITH_TERRITORIES = 0.35;

    /** The last share of each search, in which the temperature falls further so that the routes settle. */
    public static final double QUENCH_SHARE = 0.1;

    /** What the temperature is divided by in the end. */
    public static final double QUENCH_FACTOR = 6;

    /** Around a stop, the temperature goes with this power of the legs to its nearest stops, over the day's mean. */
    public static final double HEAT_EXPONENT = 0.3;

    /** How many of the nearest stops those are. */
    public static final int HEAT_STOPS = 8;

    /** One cooling needs about this many iterations for each pair of stops. A search with more makes several cycles. */
    public static final double CYCLE_ITERATIONS_PER_PAIR = 4;

    /** On a larger day the luck of its regions evens out, and one slow cooling does better. */
    public static final int MOST_STOPS_FOR_CYCLES = 600;

    /** A cycle has at least this many iterations for each stop. */
    public static final double SHORTEST_CYCLE = 600;

    /** With more iterations than this many cycles take, the cycles are longer. */
    public static final int MOST_CYCLES = 12;

    /** The share of the budget after which the speed is known well enough to fix the number of cycles. */
    public static final double WARM_UP_SHARE = 0.05;

    /** Where in the temperature schedule each cycle but the first starts. */
    public static final double REHEAT_COOLING = 0.1;

    // Rounds and subproblems

    /** The most stops of one subproblem. Larger ones have fewer routes at a cut, and more routes to scan for room. */
    public static final int PART_STOPS = 2000;

    /** The same where drivers have their own areas. Cells only pass to routes nearby there, and a small part is quicker. */
    public static final int PART_STOPS_WITH_TERRITORIES = 600;

    /** A day is not cut into subproblems with fewer stops just to use more threads. */
    public static final int LEAST_PART_STOPS = 120;

    /** Nor into subproblems with fewer routes. */
    public static final int LEAST_PART_ROUTES = 3;

    /** How many rounds a search aims for. After each, the routes are cut into subproblems anew. */
    public static final int ROUNDS = 60;

    /** A round has at least this many iterations for each stop, since it must pay for building its subproblems. */
    public static final double SHORTEST_ROUND = 4;

    /** It has at most this many, so that routes soon meet those across the cut. */
    public static final double LONGEST_ROUND = 100;

    /** With fewer counted iterations for each stop, a day too small to cut spends them all on one chain. */
    public static final int LEAST_ITERATIONS_FOR_CHAINS = 300;

    /** How many threads a search with counted iterations is laid out for, until the size of the day calls for more. */
    public static final int COUNTED_THREADS = 2;

    /** Each time that this share of the budget has passed, all chains go on from the best one's routes. */
    public static final double SELECTION_STEP = 0.1;

    /** How many drivers without a route a subproblem may call on. */
    public static final int IDLE_DRIVERS_PER_PART = 3;

    /** How many unassigned stops a subproblem retries, so that it stays small however short the fleet is. */
    public static final int UNASSIGNED_STOPS_PER_PART = 300;

    /** How many unassigned stops are forced into routes at once, for the penalties to make room. */
    public static final int MOST_FORCED_STOPS = 8;

    /** How often the Hungarian method is run again after the cost function has corrected its estimates. */
    public static final int REASSIGNMENT_ROUNDS = 12;

    // Annealing

    /** Iterations between looks at the clock, and between changes to the penalties. */
    public static final int BATCH = 100;

    /**
     * Penalties adapt so that a subproblem exceeds a limit in about this many iterations of each sweep over its stops.
     * A larger one must keep its limits more strictly, since it takes longer to come back to a route.
     */
    public static final double EXCEEDING_ITERATIONS = 20;

    /** The most that this may be, as a share of all iterations. */
    public static final double MOST_EXCEEDING_SHARE = 0.35;

    /** The most that a penalty is multiplied by after a batch. */
    public static final double PENALTY_STEP = 1.08;

    /**
     * In a long search the penalty for overload takes smaller steps, whose logarithms add up to at most this. One that
     * swings with every overloaded route undoes what the search has found.
     */
    public static final double OVERLOAD_RANGE = 30;

    /** The penalty for overload is at least this multiple of the driving that overload can save. */
    public static final double OVERLOAD_MARGIN = 1.2;

    /** How many unassigned stops an iteration offers the room that it made. */
    public static final int RETRIED_STOPS = 6;

    // A thorough search

    /**
     * From this many iterations for each stop, a day without territories gains more from looking further in each
     * iteration than from making more of them.
     */
    public static final double THOROUGH_ITERATIONS = 500;

    /** In a subproblem with more routes, scanning them all and bringing them all back within their limits takes too long. */
    public static final int MOST_THOROUGH_ROUTES = 50;

    /** In such a search these three replace {@link #REACH}, {@link #FURTHER_SHARE} and {@link #ENDS_SHARE}, unless windows are many. */
    public static final double THOROUGH_REACH = 2.5;

    public static final double THOROUGH_FURTHER_SHARE = 0.5;
    public static final double THOROUGH_ENDS_SHARE = 0.3;

    /** Among long routes all of a stop's neighbours may be on its own. Its ruin then goes on from a far one, up to so often. */
    public static final int THOROUGH_HOPS = 3;

    /** Each of its ruins cuts at least this many strings, since routes on their own have little left to gain. */
    public static final int THOROUGH_STRINGS = 2;

    /** It replaces {@link #SAME_ROUTE_SHARE}, for the same reason. */
    public static final double THOROUGH_SAME_ROUTE_SHARE = 0.04;

    // Reconnection

    /** The share of iterations that first try 2-opt or 2-opt* between their stop and a near one. */
    public static final double RECONNECT_SHARE = 1;

    /** That one is among this many of its nearest stops. */
    public static final int RECONNECT_STOPS = 10;

    /** The share of ruins after which two of the gaps are joined crosswise, if that is cheap. */
    public static final double RECONNECT_GAPS_SHARE = 0.4;

    /** Cheap is this share of what the ruin has saved. */
    public static final double RECONNECT_GAPS_ALLOWANCE = 0.5;

    // Ruin

    /** The mean number of stops that an iteration removes. */
    public static final double MEAN_REMOVED = 10;

    /** The most stops that one string removes. */
    public static final double LONGEST_STRING = 10;

    /** The same where drivers have their own areas. Cells must change hands there, which more and shorter strings do best. */
    public static final double LONGEST_STRING_WITH_TERRITORIES = 6;

    /** The share of strings that leave some of their middle in place. */
    public static final double SPLIT_STRING_SHARE = 0.5;

    /** The chance that such a string leaves one stop more. */
    public static final double KEEP_MORE_SHARE = 0.9;

    /** The share of ruins that widen their strings to whole cells, so that those can change drivers. */
    public static final double WHOLE_GROUP_SHARE = 0.5;

    /** The share of ruins that may cut one route more than once. */
    public static final double SAME_ROUTE_SHARE = 0.15;

    // Recreate

    /** How often a place is overlooked on purpose, which varies the search. */
    public static final double BLINK_SHARE = 0.01;

    /** A stop is first tried beside this many of its nearest stops. */
    public static final int NEAR_STOPS = 5;

    /** Further stops are tried while they are within this multiple of the best detour so far. */
    public static final double REACH = 1.5;

    /** The same among windows, which make legs longer. */
    public static final double REACH_TIMED = 3;

    /** A stop with fewer neighbours on routes is tried everywhere. */
    public static final int LEAST_NEAR_STOPS = 3;

    /** If no place nearby fits, how often every place on the routes with room is tried. */
    public static final double FURTHER_SHARE = 0.1;

    /** Otherwise, how often the ends of those routes are tried. */
    public static final double ENDS_SHARE_UNFIT = 1;

    /** The share of insertions that try the ends of all routes with room anyway. */
    public static final double ENDS_SHARE = 0.1;

    /** The same where drivers have their own areas, unless windows are many: a full route hands on cells near the depot. */
    public static final double ENDS_SHARE_WITH_TERRITORIES = 0.3;

    private Tuning() {}
}
