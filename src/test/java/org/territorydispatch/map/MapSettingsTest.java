package org.territorydispatch.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.territorydispatch.platform.SetupException;

class MapSettingsTest {
    @Test
    void withoutAnAddressThereIsNoCreditAndOpenStreetMapIsOnOffer() {
        assertThat(MapSettings.of(" ", "© Somebody", false, "")).isEqualTo(new MapSettings(null, null, false, true));
    }

    @Test
    void theOperatorsFileGivesStreets() {
        assertThat(MapSettings.of("", "", true, "true")).isEqualTo(new MapSettings(null, null, true, true));
    }

    @Test
    void theOperatorCanRemoveTheOffer() {
        assertThat(MapSettings.of("", "", false, "False").offerOsmTiles()).isFalse();
        assertThatThrownBy(() -> MapSettings.of("", "", false, "never"))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("DISPATCH_OFFER_OSM_TILES", "never");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://{s}.example.com/{z}/{x}/{y}{r}.png?key=1", "/tiles/{z}/{x}/{-y}.png"})
    void takesATemplateThatLeafletCanFill(String url) {
        assertThat(MapSettings.of(url + "\n", " © Somebody ", true, ""))
                .isEqualTo(new MapSettings(url, "© Somebody", false, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.com", "example.com/{z}/{x}/{y}", "https://example.com/{id}/{z}/{x}/{y}"})
    void refusesAnyOtherByTheSettingsName(String url) {
        assertThatThrownBy(() -> MapSettings.of(url, "", false, ""))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("DISPATCH_TILE_URL", url);
    }
}
