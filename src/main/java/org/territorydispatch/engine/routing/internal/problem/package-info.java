/**
 * A day as the solvers see it, and their answer.
 *
 * <ol>
 *   <li>{@link Problem}: the stops in {@link Group}s that each stay with one driver, and their {@link Steering}.
 *   <li>{@link Loads} and {@link Cargo}: what fits into a van.
 *   <li>{@link Deviation} and {@link Balance}: the prices of unusual hours, a changed order and uneven routes.
 *   <li>{@link Solution}: routes by driver, and how two solutions compare.
 *   <li>{@link CanonicalOrder}, {@link Reach} and {@link Neighbours}: what is worked out before the solvers start.
 *   <li>{@link PlanAssembly}: from a solution back to a plan.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.problem;

import org.jspecify.annotations.NullMarked;
