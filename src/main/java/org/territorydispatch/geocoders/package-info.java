/** Asks the operator's Photon or Nominatim where an address is. It stores nothing, and logs no address. */
@NullMarked
package org.territorydispatch.geocoders;

import org.jspecify.annotations.NullMarked;
