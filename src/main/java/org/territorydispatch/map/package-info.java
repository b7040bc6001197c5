/** The operator's settings for the dispatchers' page. The page itself is in {@code src/main/resources/static}. */
@NullMarked
package org.territorydispatch.map;

import org.jspecify.annotations.NullMarked;
