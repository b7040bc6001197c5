/** Points, travel times and nearest neighbours. */
@NullMarked
package org.territorydispatch.engine.travel;

import org.jspecify.annotations.NullMarked;
