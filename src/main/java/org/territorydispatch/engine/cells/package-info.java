/** Cells: making them by p-median, finding the one that holds a stop, their demand, and their outlines. */
@NullMarked
package org.territorydispatch.engine.cells;

import org.jspecify.annotations.NullMarked;
