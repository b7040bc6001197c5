package org.territorydispatch.demand;

/**
 * A stored stop whose address has no place, so that it cannot be planned.
 *
 * @param message the cause and the mend. It does not quote the address
 */
public record UnlocatedStop(String id, String message) {
    static UnlocatedStop of(StopRow row) {
        Geocode geocode = row.site().geocode();
        String cause;
        if (geocode == Geocode.NOT_FOUND) {
            cause = "The geocoder did not find its address near the depot. Correct the address, or give lat and lon.";
        } else if (geocode == Geocode.GEOCODER_DOWN) {
            cause = "Its address is new, and the geocoder is unavailable. Plan again later, or give lat and lon.";
        } else if (geocode == Geocode.NO_GEOCODER) {
            cause = "Its address is new, and no geocoder is set. Give lat and lon, or have the operator set"
                    + " DISPATCH_GEOCODER_URL.";
        } else {
            cause = "Its address is still being looked up. Plan again shortly, or give lat and lon.";
        }
        return new UnlocatedStop(row.id(), cause);
    }
}
