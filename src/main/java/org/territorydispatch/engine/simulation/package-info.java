/** Generated depots, the day-by-day loop that compares policies, and its measures. */
@NullMarked
package org.territorydispatch.engine.simulation;

import org.jspecify.annotations.NullMarked;
