/**
 * Improves a solution within a budget, on all the threads that it is given.
 *
 * <ol>
 *   <li>{@link Search}: the rounds.
 *   <li>{@link StoppingCriterion}, {@link Cycles} and {@link TemperatureSchedule}: how far the search is, and how hot.
 *   <li>{@link Decomposition}: cuts the routes into parts. {@link SubproblemRun} anneals one, under the
 *       {@link RoundTerms}.
 *   <li>{@link Chain}: joins the parts again.
 *   <li>{@link Reassignment}: hands whole routes to other drivers.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.search;

import org.jspecify.annotations.NullMarked;
