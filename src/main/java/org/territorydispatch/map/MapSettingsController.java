package org.territorydispatch.map;

import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.core.env.Environment;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.roads.Streets;

/** Part of the page, not of the API: it needs no key, and the OpenAPI document leaves it out. */
@Hidden
@RestController
class MapSettingsController {
    private final MapSettings settings;

    MapSettingsController(Environment environment, Streets streets) {
        settings = MapSettings.of(
                environment.getProperty("dispatch.tile-url", ""),
                environment.getProperty("dispatch.tile-attribution", ""),
                streets.exist(),
                environment.getProperty("dispatch.offer-osm-tiles", ""));
    }

    @GetMapping("/map-settings")
    MapSettings mapSettings() {
        return settings;
    }
}
