package org.territorydispatch.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.territorydispatch.tables.Uploads.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonListTest {
    private static List<String> read(String json) {
        return Uploads.read(
                        json.replace('\'', '"'),
                        "",
                        Columns.STOP_ID,
                        Columns.LAT.inside("location"),
                        Column.decimal("breakMinutes").inside("break"))
                .rows();
    }

    @Test
    void numbersAsIdsKeepTheirDigitsAndObjectsMayNest() {
        assertThat(read("[{'id':1.50,'location':{'lat':1},'break':{'minutes':30}},{'id':1E5,'lat':2,'break':null}]"))
                .containsExactly("1.50 | 1.0 | 30.0", "1E5 | 2.0 | null");
        assertThat(read("[]")).isEmpty();
    }

    @Test
    void faultsNameTheIndexAndTheField() {
        String json = "[{'lat':1,'brakeMinutes':2,'order id':3},{'location':{'lat':91},'id':true},7,{'lat':1,'lat':2}]";

        assertThat(refusal(() -> read(json)).lines())
                .satisfiesExactly(
                        e -> assertThat(e).contains("422 [0].brakeMinutes", "\"breakMinutes\""),
                        e -> assertThat(e).contains("[0].order id", "\"id\""),
                        e -> assertThat(e).contains("[1].id", "true"),
                        e -> assertThat(e).contains("[1].location.lat", "91"),
                        e -> assertThat(e).contains("[2]", "Give an object"),
                        e -> assertThat(e).contains("[3].lat", "twice"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[",
                "[{'lat':1}",
                "[{'lat':1},]",
                "[{'lat':NaN}]",
                "{'lat':1}",
                "[][]",
                "// note\n[]",
                "[{'lat':'1"
            })
    void brokenJsonIsUnreadable(String json) {
        assertThat(refusal(() -> read(json))).startsWith("400");
    }

    @Test
    void deepNestingAndHalfCharactersAreRefused() {
        assertThat(refusal(() -> read("[".repeat(5000)))).contains("413", "JSON_DEPTH");
        assertThat(refusal(() -> read("[{'lat':1,'id':'\\ud800'}]"))).contains("422 [0].id", "U+D800");
    }
}
