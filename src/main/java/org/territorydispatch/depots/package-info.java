/** Depots: their settings, clocks, rosters and cells. */
@NullMarked
package org.territorydispatch.depots;

import org.jspecify.annotations.NullMarked;
