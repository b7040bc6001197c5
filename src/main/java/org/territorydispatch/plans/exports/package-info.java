/** A stored plan as JSON, or as a file for drivers and other programs: CSV, xlsx, GeoJSON and GPX. */
@NullMarked
package org.territorydispatch.plans.exports;

import org.jspecify.annotations.NullMarked;
