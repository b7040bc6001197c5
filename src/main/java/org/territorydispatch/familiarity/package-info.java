/** Pmat: stored, and kept equal to what the record gives. */
@NullMarked
package org.territorydispatch.familiarity;

import org.jspecify.annotations.NullMarked;
