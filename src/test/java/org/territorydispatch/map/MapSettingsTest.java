package org.territorydispatch.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.territorydispatch.platform.SetupException;

class MapSettingsTest {
    @Test
    void withoutAnAddressThereIsNoBaseMapAndNoCredit() {
        assertThat(MapSettings.of(" ", "© Somebody")).isEqualTo(new MapSettings(null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://{s}.example.com/{z}/{x}/{y}{r}.png?key=1", "/tiles/{z}/{x}/{-y}.png"})
    void takesATemplateThatLeafletCanFill(String url) {
        assertThat(MapSettings.of(url + "\n", " © Somebody ")).isEqualTo(new MapSettings(url, "© Somebody"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.com", "example.com/{z}/{x}/{y}", "https://example.com/{id}/{z}/{x}/{y}"})
    void refusesAnyOtherByTheSettingsName(String url) {
        assertThatThrownBy(() -> MapSettings.of(url, ""))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("DISPATCH_TILE_URL", url);
    }
}
