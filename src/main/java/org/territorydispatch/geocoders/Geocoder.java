package org.territorydispatch.geocoders;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.SetupException;

/** The server at {@code DISPATCH_GEOCODER_URL}, if the operator has named one. There is no default. */
@Component
public class Geocoder {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private volatile @Nullable GeocoderClient client;

    Geocoder(@Value("${dispatch.geocoder-url:}") String url) {
        connect(url);
    }

    /** An empty setting means that there is none. */
    final void connect(String url) {
        client = url.isBlank() ? null : new GeocoderClient(checked(url.strip()), TIMEOUT);
    }

    public boolean isSet() {
        return client != null;
    }

    /** The best match within so many kilometres of a place. It may take seconds, so hold no transaction meanwhile. */
    public Optional<Match> find(String address, Point near, double radiusKm) throws GeocoderFailure {
        return Objects.requireNonNull(client, "No geocoder is set").find(address, new SearchArea(near, radiusKm));
    }

    private static URI checked(String url) {
        try {
            var address = new URI(url);
            if (url.matches("https?://[^?#@]+") && address.getHost() != null) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw notPlain();
        }
        throw notPlain();
    }

    /** The value is left out of the message, since it may hold a password. */
    private static SetupException notPlain() {
        return new SetupException(
                "DISPATCH_GEOCODER_URL is not a plain http or https address.",
                "Set it to your Photon or Nominatim, such as http://localhost:2322, with no query and no password.");
    }
}
