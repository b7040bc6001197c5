/** Estimates the learning curve from the times at which stops were really served. */
@NullMarked
package org.territorydispatch.engine.fitting;

import org.jspecify.annotations.NullMarked;
