/** Core area design: the flex zone, seeds, assignment costs, the tabu search and its lower bound. */
@NullMarked
package org.territorydispatch.engine.cores;

import org.jspecify.annotations.NullMarked;
