package org.territorydispatch.roads;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.SetupException;

/** Reads the operator's road settings. A wrong one stops the start, not the first plan of the morning. */
@Configuration(proxyBeanMethods = false)
class RoadsConfiguration {
    static final int DEFAULT_SNAP_METRES = 500;

    @Bean
    Roads roads(Environment environment, Home home) {
        double snapMetres = number(environment, "DISPATCH_SNAP_METRES", DEFAULT_SNAP_METRES, 10_000);
        Map<TravelSource, RoadSource> sources = new EnumMap<>(TravelSource.class);
        String file = setting(environment, "DISPATCH_OSM_FILE");
        if (!file.isEmpty()) {
            var osm = new OsmSource(osmFile(file), home.folder("roads"), snapMetres);
            // Starts the import now, while the service already answers.
            osm.map();
            sources.put(TravelSource.OSM, osm);
        }
        String url = setting(environment, "DISPATCH_OSRM_URL");
        if (!url.isEmpty()) {
            double seconds = number(environment, "DISPATCH_OSRM_TIMEOUT_SECONDS", 20, 3_600);
            var client = new OsrmClient(osrmAddress(url), Duration.ofMillis((long) (1000 * seconds)));
            sources.put(TravelSource.OSRM, new OsrmSource(client, snapMetres));
        }
        return new Roads(sources, snapMetres);
    }

    private static Path osmFile(String setting) {
        Path file = Path.of(setting).toAbsolutePath();
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new SetupException(
                    "DISPATCH_OSM_FILE is %s, which is not a file that can be read.".formatted(file),
                    "Set it to an OpenStreetMap extract (.osm.pbf, .osm, .osm.gz or .osm.bz2), or leave it out.");
        }
        return file;
    }

    private static URI osrmAddress(String setting) {
        // The value is not repeated in the message, since it may hold a password.
        var wrong = new SetupException(
                "DISPATCH_OSRM_URL is not a plain http or https address.",
                "Set it to the part before /table, such as http://localhost:5000, with no query and no password.");
        try {
            var address = new URI(setting);
            if (!setting.matches("https?://[^?#@]+") || address.getHost() == null) {
                throw wrong;
            }
            return address;
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }

    private static double number(Environment environment, String name, int byDefault, int most) {
        String text = setting(environment, name);
        if (text.isEmpty()) {
            return byDefault;
        }
        if (!text.matches("\\d+(\\.\\d+)?") || Double.parseDouble(text) == 0 || Double.parseDouble(text) > most) {
            throw new SetupException(
                    "%s is %s.".formatted(name, text), "Set it to a number above 0 and at most %d.".formatted(most));
        }
        return Double.parseDouble(text);
    }

    /** By its property's name, so that {@code --dispatch.osm-file} works as well as the variable. */
    private static String setting(Environment environment, String variable) {
        String property =
                variable.toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');
        return environment.getProperty(property, "").strip();
    }
}
