/** One day's problem, its cost function, and the planner that solves it. */
@NullMarked
package org.territorydispatch.engine.routing;

import org.jspecify.annotations.NullMarked;
