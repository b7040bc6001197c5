package org.territorydispatch.map;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.SetupException;

/**
 * What the page draws beneath its own layers. Every browser that opens the page can read these values.
 *
 * @param tileUrl the operator's own tiles, which outrank the two choices below; null if there are none
 * @param tileAttribution plain text
 * @param streets whether to draw the roads of the operator's OpenStreetMap file
 * @param offerOsmTiles whether a button offers OpenStreetMap's own tiles for a depot that has no such roads
 */
record MapSettings(@Nullable String tileUrl, @Nullable String tileAttribution, boolean streets, boolean offerOsmTiles) {
    /** Leaflet throws on any other placeholder, and the page would then show no map at all. */
    private static final Pattern TEMPLATE = Pattern.compile("(https?://|/(?!/))(\\{([szxyr]|-y)}|[^{}\\s])+");

    static MapSettings of(String tileUrl, String tileAttribution, boolean hasOsmFile, String offerOsmTiles) {
        String offer = offerOsmTiles.strip().toLowerCase(Locale.ROOT);
        if (!List.of("", "true", "false").contains(offer)) {
            throw new SetupException(
                    "DISPATCH_OFFER_OSM_TILES is \"%s\".".formatted(offerOsmTiles), "Set it to true or false.");
        }
        String url = tileUrl.strip();
        if (url.isEmpty()) {
            return new MapSettings(null, null, hasOsmFile, !offer.equals("false"));
        }
        if (!TEMPLATE.matcher(url).matches() || !Stream.of("{z}", "{x}", "y}").allMatch(url::contains)) {
            throw new SetupException(
                    "DISPATCH_TILE_URL is \"%s\", which is no address of map tiles.".formatted(url),
                    "Write it like https://tiles.example.com/{z}/{x}/{y}.png, or leave it out.");
        }
        return new MapSettings(url, tileAttribution.isBlank() ? null : tileAttribution.strip(), false, false);
    }
}
