package org.territorydispatch.geocoders;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.geocoders.Match.Precision;
import tools.jackson.databind.JsonNode;

/** How each kind of server is asked, and how its answer is read. */
enum GeocoderApi {
    PHOTON("/api") {
        @Override
        String options(SearchArea area) {
            return String.format(
                    Locale.ROOT,
                    "lat=%.5f&lon=%.5f&bbox=%s",
                    area.centre().lat(),
                    area.centre().lon(),
                    area.box());
        }

        @Override
        JsonNode results(JsonNode answer) {
            return answer.path("features");
        }

        @Override
        Optional<Match> read(JsonNode feature, String address) {
            JsonNode lonLat = feature.path("geometry").path("coordinates");
            return precision(feature.path("properties"), address)
                    .flatMap(precision -> match(lonLat.path(1), lonLat.path(0), precision));
        }

        private Optional<Precision> precision(JsonNode properties, String address) {
            String number = properties.path("housenumber").asString("");
            if (!number.isEmpty()) {
                // Photon forgives mistakes, and may answer with another house of the street.
                return Optional.of(sharesNumber(address, number) ? Precision.HOUSE : Precision.STREET);
            }
            // Older servers give no type, only the OpenStreetMap tag.
            boolean road = properties.path("osm_key").asString("").equals("highway");
            String tag = road ? "street" : properties.path("osm_value").asString("");
            return switch (properties.path("type").asString(tag)) {
                case "house" -> Optional.of(Precision.HOUSE);
                case "street" -> Optional.of(Precision.STREET);
                case "county", "state", "country" -> Optional.empty();
                default -> Optional.of(Precision.AREA);
            };
        }
    },

    NOMINATIM("/search") {
        private static final int FIRST_TOWN_RANK = 13;
        private static final int FIRST_STREET_RANK = 26;
        private static final int FIRST_HOUSE_RANK = 28;

        @Override
        String options(SearchArea area) {
            return "format=jsonv2&bounded=1&viewbox=" + area.box();
        }

        @Override
        JsonNode results(JsonNode answer) {
            return answer;
        }

        @Override
        Optional<Match> read(JsonNode place, String address) {
            int rank = place.path("place_rank").asInt(FIRST_TOWN_RANK);
            if (rank < FIRST_TOWN_RANK) {
                return Optional.empty();
            }
            Precision belowHouse = rank >= FIRST_STREET_RANK ? Precision.STREET : Precision.AREA;
            return match(place.path("lat"), place.path("lon"), rank >= FIRST_HOUSE_RANK ? Precision.HOUSE : belowHouse);
        }
    };

    private static final Pattern NUMBER = Pattern.compile("\\d+");

    final String path;

    GeocoderApi(String path) {
        this.path = path;
    }

    /** The query's parameters beside the address. */
    abstract String options(SearchArea area);

    /** The results, best first. Anything but an array means that the server is not of this kind. */
    abstract JsonNode results(JsonNode answer);

    /** Empty for a result that is too coarse to drive to, or has no sound coordinates. */
    abstract Optional<Match> read(JsonNode result, String address);

    private static Optional<Match> match(JsonNode latitude, JsonNode longitude, Precision precision) {
        double lat = latitude.isNull() ? Double.NaN : latitude.asDouble(Double.NaN);
        double lon = longitude.isNull() ? Double.NaN : longitude.asDouble(Double.NaN);
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180
                ? Optional.of(new Match(new Point(lat + 0.0, lon + 0.0), precision))
                : Optional.empty();
    }

    /** True too for an address without any number, such as the name of a building. */
    private static boolean sharesNumber(String address, String houseNumber) {
        var asked = NUMBER.matcher(address).results().map(MatchResult::group).toList();
        return asked.isEmpty()
                || NUMBER.matcher(houseNumber).results().map(MatchResult::group).anyMatch(asked::contains);
    }
}
