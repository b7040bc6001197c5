/** Fits the learning curve to a depot's own served times, as a job, and keeps the results. It changes no setting. */
@NullMarked
package org.territorydispatch.fitting;

import org.jspecify.annotations.NullMarked;
