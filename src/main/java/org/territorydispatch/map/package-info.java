/**
 * What only the dispatchers' page needs: its settings, street tiles and the preview of a file's columns. The page itself
 * is in {@code src/main/resources/static}.
 */
@NullMarked
package org.territorydispatch.map;

import org.jspecify.annotations.NullMarked;
