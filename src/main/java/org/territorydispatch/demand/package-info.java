/** Each day's stops, and the record of who served them. */
@NullMarked
package org.territorydispatch.demand;

import org.jspecify.annotations.NullMarked;
