/** A day's own travel matrix, which takes the place of the depot's travel model on that day. */
@NullMarked
package org.territorydispatch.matrices;

import org.jspecify.annotations.NullMarked;
