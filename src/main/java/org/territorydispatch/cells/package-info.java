/** A depot's cells over HTTP: posted, generated from its history, measured and drawn. */
@NullMarked
package org.territorydispatch.cells;

import org.jspecify.annotations.NullMarked;
