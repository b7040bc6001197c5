/** A driver's link: their route of one day on a phone, without a key. The page itself is in {@code static/driver}. */
@NullMarked
package org.territorydispatch.links;

import org.jspecify.annotations.NullMarked;
