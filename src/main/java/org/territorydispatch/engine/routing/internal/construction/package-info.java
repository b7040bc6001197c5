/**
 * The first routes of a day, by the paper's method or from an earlier plan, and the repair of any routes.
 *
 * <ol>
 *   <li>{@link Grouping}: from cells, pins and cores to groups. {@link CellSplitter} cuts a cell that nobody can serve.
 *   <li>{@link SuperStops}: each group as one stop.
 *   <li>{@link Seeding} and {@link ParallelInsertion}: routes through those. {@link Savings} takes their
 *       place on a large day whose drivers are all alike.
 *   <li>{@link StopSequence} and {@link PathSearch}: the order of the real stops.
 *   <li>{@link EarlierRoutes}: the start of a replan, in place of the three steps above.
 *   <li>{@link Repair}: {@link Ejection} makes routes keep their limits, and {@link SplitInsertion} shares cells out.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.construction;

import org.jspecify.annotations.NullMarked;
