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
 *   <li>{@link Insertion}: the cheapest place for one stop, under {@link Penalties}.
 *   <li>{@link Ruin}, {@link PendingStops} and {@link Recreate}: the two halves of an iteration.
 *   <li>{@link Reconnection}: 2-opt and tail swaps.
 *   <li>{@link Annealer}: the loop that accepts or undoes them.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.kernel;

import org.jspecify.annotations.NullMarked;
