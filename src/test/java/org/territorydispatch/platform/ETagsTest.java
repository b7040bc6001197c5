package org.territorydispatch.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ETagsTest {
    @Test
    void differentPartsGiveDifferentStrongTags() {
        assertThat(List.of(ETags.of("ab", "c"), ETags.of("a", "bc"), ETags.of("a", null), ETags.of("a", "null")))
                .doesNotHaveDuplicates()
                .allMatch(tag -> tag.matches("\"[0-9a-f]{32}\""));
        assertThat(ETags.of("north", 3)).isEqualTo(ETags.of("north", 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"v2\"", "v2", "*", "\"v1\", \"v2\"", "W/\"v1\",\"a,b\" , \"v2\""})
    void takesAHeaderThatNamesThePresentTag(String header) {
        assertThatCode(() -> ETags.require(header, "The roster", () -> "\"v2\""))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"v1\"", "W/\"v2\"", "", "\"*\"", "\"v1,v2\"", "\"v22\""})
    void refusesAnyOtherAndGivesThePresentTag(String header) {
        assertThatThrownBy(() -> ETags.require(header, "The roster", () -> "\"v2\""))
                .isInstanceOfSatisfying(
                        Problem.class,
                        problem -> assertThat(problem.status().value()).isEqualTo(412))
                .hasMessageContainingAll("If-Match", "\"v2\"");
    }

    @Test
    void aStarNeedsSomethingStored() {
        assertThatThrownBy(() -> ETags.require("*", "The depot", () -> null)).hasMessageContaining("does not exist");
    }

    @Test
    void aWriteWithoutTheHeaderComputesNoTag() {
        assertThatCode(() -> ETags.require(null, "The depot", () -> {
                    throw new AssertionError("asked");
                }))
                .doesNotThrowAnyException();
    }
}
