/**
 * What the search pays for giving a cell to another than its usual driver.
 *
 * <ol>
 *   <li>{@link Covers}: who stands in for the absent owner of a core area.
 *   <li>{@link VisitShares}: who has served each cell lately.
 *   <li>{@link NextVisitLikelihood}: who will probably serve it next.
 *   <li>{@link ConsistencyCosts}: the price in minutes that follows, for each driver.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.consistency;

import org.jspecify.annotations.NullMarked;
