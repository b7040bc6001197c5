/**
 * What the search pays for giving a cell to another than its usual driver.
 *
 * <ol>
 *   <li>{@link Covers}: who stands in for a regular driver who is not on duty. {@link Attendance} knows their days off.
 *   <li>{@link VisitShares}: who has served each cell lately.
 *   <li>{@link NextVisitLikelihood}: who is likely to serve it next.
 *   <li>{@link VisitValues}: what each driver's visit is worth, in the minutes of {@link DayScale}.
 *   <li>{@link ConsistencyCosts}: the price in minutes that follows, for each driver.
 * </ol>
 *
 * <p>{@link PriceTuning} holds the constants.
 */
@NullMarked
package org.territorydispatch.engine.routing.internal.consistency;

import org.jspecify.annotations.NullMarked;
