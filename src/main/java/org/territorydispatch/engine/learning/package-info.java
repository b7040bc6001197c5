/** The learning curve and the performance matrix. */
@NullMarked
package org.territorydispatch.engine.learning;

import org.jspecify.annotations.NullMarked;
