/** A depot's travel model: straight lines, an OpenStreetMap file, or an OSRM server. */
@NullMarked
package org.territorydispatch.roads;

import org.jspecify.annotations.NullMarked;
