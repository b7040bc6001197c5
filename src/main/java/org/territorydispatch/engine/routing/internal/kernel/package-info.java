/**
 * Ruin and recreate on one subproblem and one thread. This is the hot loop, so it uses final classes and primitive
 * arrays, and allocates nothing.
 *
 * <ol>
 *   <li>{@link Subproblem} and its {@link LegTable}: the facts, renumbered.
 *   <li>{@link SearchState}: the routes, each with its {@link RouteState}. A {@link Checkpoint} undoes changes.
 *   <li>{@link RouteEvaluator}: what a route costs.
 *   <li>{@link Timetable} and {@link DurationSegment}: the timing of routes with windows. {@link CellSplits}: the
 *       price of split cells.
 *   <li>Only on days that need them: {@link LoadProfile} for pickups, further capacities and trips, {@link TimeWalk} for
 *       timing that does not merge, and {@link Drift} for usual hours and an earlier order.
 *   <li>{@link Insertion}: the cheapest {@link Detour} for one stop, under {@link Penalties}.
 *   <li>{@link Ruin}, {@link PendingStops} and {@link Recreate}: the two halves of an iteration. Its
 *       {@link Breadth} says how far they look.
 *   <li>{@link Reconnection}: 2-opt and tail swaps. {@link TripMoves}: turning and moving whole trips.
 *   <li>{@link Annealer}: the loop that accepts or undoes them.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.kernel;

import org.jspecify.annotations.NullMarked;
