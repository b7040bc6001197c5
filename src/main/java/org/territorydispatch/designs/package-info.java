/** Stored core area designs: making them, choosing the active one, comparing, checking and exporting them. */
@NullMarked
package org.territorydispatch.designs;

import org.jspecify.annotations.NullMarked;
