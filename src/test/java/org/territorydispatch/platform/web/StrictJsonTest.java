package org.territorydispatch.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.JsonNode;

class StrictJsonTest {
    private final StrictJson json = new StrictJson(Limits.DEFAULTS.with(Limit.JSON_BYTES, 1000));

    record Pin(String cell) {}

    record Sample(
            Integer count,
            Double timeLimitSeconds,
            Boolean improve,
            LocalDate date,
            LocalTime start,
            List<Pin> pins,
            JsonNode free) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            {"cuont": 1}                    | 422 | cuont: "cuont" is not a known field. Did you mean "count"?
            {"timeLimit": 1}                | 422 | Did you mean "timeLimitSeconds"?
            {"pins": [{}, {"cel": "A"}]}    | 422 | pins[1].cel: "cel" is not a known field. Did you mean "cell"?
            {"count": 2.5}                  | 422 | count: "2.5" is not a whole number
            {"count": 3000000000}           | 422 | count: "3000000000" is not a whole number
            {"count": 1e999999999}          | 422 | is not a whole number
            {"count": "3"}                  | 422 | is not a whole number
            {"timeLimitSeconds": 1e999}     | 422 | is not a finite number
            {"timeLimitSeconds": "NaN"}     | 422 | "NaN" is not a finite number
            {"timeLimitSeconds": NaN}       | 400 | NaN
            {"improve": 1}                  | 422 | is not true or false
            {"date": "2025-02-30"}          | 422 | is not a date
            {"date": "+999999999-01-01"}    | 422 | is not a date
            {"start": "25:00"}              | 422 | is not a clock time
            {"pins": [null]}                | 422 | pins[0]: null is not allowed
            {"pins": {}}                    | 422 | pins: This must be a list
            {"pins": [{"cell": true}]}      | 422 | is not text
            {"pins": [{"cell": "\\u0000"}]} | 422 | holds a NUL
            {"pins": [{"cell": "\\ud800"}]} | 422 | half a character
            {"count": 1, "count": 2}        | 400 | Duplicate
            {"count": 1} {}                 | 400 | More follows
            {"count": 1                     | 400 | cut off
            null                            | 400 | must be an object
            []                              | 400 | must be an object
            "x"                             | 400 | must be an object
            ' '                             | 400 | must be an object
            """)
    void aFaultIsRefusedWithItsPlace(String body, int status, String message) {
        assertThatThrownBy(() -> read(body))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        Problem.class,
                        problem -> assertThat(problem.status().value()).isEqualTo(status));
    }

    @Test
    void valuesAreTakenAsWritten() throws IOException {
        Sample sample = read("""
                {"count": 1e3, "start": "8:30", "pins": [{"cell": 1E5}, {"cell": 7.10}, {"cell": 123456789012345678901}]}""");
        assertThat(sample.count()).isEqualTo(1000);
        assertThat(sample.start()).isEqualTo(LocalTime.of(8, 30));
        assertThat(sample.pins()).extracting(Pin::cell).containsExactly("1E5", "7.10", "123456789012345678901");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyUsualEncodingReadsAlike(String encoding) throws IOException {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            byte[] body = (mark + "{\"cell\": \"Zoë\"}").getBytes(encoding);
            assertThat(json.read(new ByteArrayInputStream(body), Pin.class).cell())
                    .isEqualTo("Zoë");
        }
    }

    @Test
    void depthAndSizeHoldToTheLastUnit() throws IOException {
        assertThat(read("{\"free\":" + "[".repeat(31) + "]".repeat(31) + "}")
                        .free()
                        .isArray())
                .isTrue();
        assertThatThrownBy(() -> read("{\"free\":" + "[".repeat(32) + "]".repeat(32) + "}"))
                .hasMessageContaining("DISPATCH_LIMITS_JSON_DEPTH");
        assertThat(read("{}" + " ".repeat(998)).count()).isNull();
        assertThatThrownBy(() -> read("{}" + " ".repeat(999))).hasMessageContaining("DISPATCH_LIMITS_JSON_BYTES");
    }

    private Sample read(String body) throws IOException {
        return json.read(new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)), Sample.class);
    }
}
