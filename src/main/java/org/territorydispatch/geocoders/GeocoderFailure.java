package org.territorydispatch.geocoders;

/** The geocoder gave no usable answer. The message completes "The geocoder …", and holds neither address nor host. */
public final class GeocoderFailure extends Exception {
    private static final long serialVersionUID = 1;

    GeocoderFailure(String what) {
        super(what);
    }
}
