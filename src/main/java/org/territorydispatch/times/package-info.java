/**
 * A depot's own service and travel times, fitted to its scans. {@code TimeFits} gives the active fit as {@code
 * DepotTimes}, which plans, designs and simulations lay over their stops, drivers and travel. {@code TimeChecks} warns
 * when the times in use are far from the record.
 */
@NullMarked
package org.territorydispatch.times;

import org.jspecify.annotations.NullMarked;
