package org.territorydispatch.map;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.SetupException;

/**
 * What the page draws beneath its own layers. Every browser that opens the page can read both values.
 *
 * @param tileUrl null for no base map
 * @param tileAttribution plain text
 */
record MapSettings(@Nullable String tileUrl, @Nullable String tileAttribution) {
    /** Leaflet throws on any other placeholder, and the page would then show no map at all. */
    private static final Pattern TEMPLATE = Pattern.compile("(https?://|/(?!/))(\\{([szxyr]|-y)}|[^{}\\s])+");

    static MapSettings of(String tileUrl, String tileAttribution) {
        String url = tileUrl.strip();
        if (url.isEmpty()) {
            return new MapSettings(null, null);
        }
        if (!TEMPLATE.matcher(url).matches() || !Stream.of("{z}", "{x}", "y}").allMatch(url::contains)) {
            throw new SetupException(
                    "DISPATCH_TILE_URL is \"%s\", which is no address of map tiles.".formatted(url),
                    "Write it like https://tiles.example.com/{z}/{x}/{y}.png, or leave it out for no base map.");
        }
        return new MapSettings(url, tileAttribution.isBlank() ? null : tileAttribution.strip());
    }
}
