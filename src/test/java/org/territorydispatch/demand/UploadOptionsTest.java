package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UploadOptionsTest extends OrderFileTestBase {
    private static final String STRANGE = "#,lat,Y,X,\"Wo, genau\",Nest,Dwell (s)\nk1,1,52.5,13.4,Ringweg 5,Berlin,90";

    @Test
    void aMappingOutranksKnownHeaders() {
        put(
                        "?column=id:%23&column=lat:y&column=lon:X&column=address:Nest&column=address:Wo,%20genau&column=serviceMinutes:Dwell%20(s)",
                        STRANGE)
                .ok();

        assertThat(first("id", "lat", "lon", "address", "serviceMinutes"))
                .isEqualTo("k1 | 52.5 | 13.4 | Berlin, Ringweg 5 | 1.5");
        put("?column=lat:north&column=lon:east", json("[{'north':52.6,'east':13.3}]"))
                .ok();
        assertThat(first("lat")).isEqualTo("52.6");
    }

    @Test
    void aWrongMappingIsRefused() {
        put("?column=lat:Z&column=lon:X", STRANGE).problem(422, "\"Z\"", "not in the header");
        put("?column=Y:lat", STRANGE).problem(422, "\"Y\" is no field");
        put("?column=lat", STRANGE).problem(422, "lat:dst_lat");
        put("?column=lat:Y&column=lat:X", STRANGE).problem(422, "could both be lat");
        put("?column=lon:X&column=size:Nest", STRANGE).problem(422, "row 2, column Nest");
    }

    @Test
    void aDepotKeepsItsMappingForEveryUpload() {
        String mapping =
                json("{'Y':'lat','X':'lon','Wo, genau':'address','Nest':'address','#':'id','Wagen':'capacity'}");
        assertThat(api.get(depot + "/columns").ok()).isEmpty();
        api.put(depot + "/columns", mapping).ok();
        api.put(depot + "/columns", json("{'lat':'Y'}")).problem(422, "\"Y\" is no field");
        api.put(depot + "/columns", json("{'Y':null}")).problem(422);
        api.put(depot + "/columns", json("{'\\u0000':'lat'}")).problem(422);
        api.get("/depots/nowhere/columns").problem(404);

        assertThat(api.get(depot + "/columns").ok()).hasToString(mapping);
        put("", STRANGE).ok();
        assertThat(first("id", "lat", "address")).isEqualTo("k1 | 52.5 | Ringweg 5, Berlin");
        put("?column=lat:lat", STRANGE).ok();
        assertThat(first("lat")).isEqualTo("1.0");
        put("", "lat,lon\n52.6,13.3").ok();
        api.csv("PUT", depot + "/drivers", "#,Wagen\nd1,80").ok();
        assertThat(api.get(depot + "/drivers").ok().at("/0/capacity").asInt()).isEqualTo(80);
        api.delete(depot).expect(204);
    }

    @Test
    void unknownColumnsCanBeKept() {
        String file = "lat,lon,Colour,Colour,Secret,Empty,extra:a b\n52.5,13.4,red,007,x,,1";

        put("", file).ok();
        assertThat(stops().at("/0/extra")).hasToString(json("{'a b':'1'}"));
        put("?keepColumns=true&ignoreColumns=Secret", file).ok();
        assertThat(stops().at("/0/extra")).hasToString(json("{'a b':'1','Colour':'red','Colour (2)':'007'}"));
        put("?keepColumns=true", json("[{'lat':52.5,'lon':13.4,'vip':true,'extra':{'a':'b'},'n':1.50}]"))
                .ok();
        assertThat(stops().at("/0/extra")).hasToString(json("{'vip':'true','a':'b','n':'1.50'}"));

        put("", "lat\tlon\textra\n52.5\t13.4\t" + json("{'a':'b','n':1}")).ok();
        assertThat(stops().at("/0/extra")).hasToString(json("{'a':'b','n':'1'}"));

        String wide = IntStream.range(0, 60).mapToObj(column -> ",c" + column).collect(Collectors.joining());
        assertThat(codes(put("?keepColumns=true", "lat,lon" + wide + "\n52.5,13.4" + wide)))
                .contains("too-many-columns");
        assertThat(stops().at("/0/extra")).hasSize(50);
    }

    @Test
    void badRowsAreSkippedAtEveryStageAndLeaveNoTrace() {
        String file = """
                id,lat,lon,cell,window start,window end
                a,52.5,13.4,A
                b,,x,B
                c,52.5,13.4,C,12:00,9:00
                d,52.5,13.4,D,,,too many
                a,52.6,13.4,E
                f,52.5,13.4,A
                """;
        put("", file).problem(422, "?skipBadRows=true");
        assertThat(api.get(depot + "/days").ok().get("items")).isEmpty();

        JsonNode receipt = put("?skipBadRows=true", file).ok();

        assertThat(receipt.get("skipped").findValuesAsString("where"))
                .containsExactly("row 3, column lat", "row 4, column window end", "row 5", "row 6");
        assertThat(stops().findValuesAsString("id")).containsExactly("a", "f");
        assertThat(api.get(depot + "/cells").ok().findValuesAsString("id")).containsExactly("A");
    }

    @Test
    void skippingGoesPastAHundredFaultsButNeverEmptiesADay() {
        String bad = "lat,lon\n" + ",13.4\n".repeat(250);

        assertThat(put("?skipBadRows=true", bad + "52.5,13.4").ok().get("skipped"))
                .hasSize(250);
        put("?skipBadRows=true", bad).problem(422, "No row is sound");
        assertThat(stops().findValuesAsString("id")).containsExactly("251");
    }

    @Test
    void otherUploadsSkipRowsToo() {
        JsonNode history =
                api.csv("POST", depot + "/history?skipBadRows=true", """
                date,id,lat,lon,driver
                2025-02-13,a,52.5,13.4,d1
                2025-02-14,a,52.5,13.4,d1
                2025-02-13,a,52.5,13.4,d2
                """).ok();
        assertThat(history.get("skipped").findValuesAsString("where")).containsExactly("row 4");
        assertThat(api.get(depot + "/drivers").ok().findValuesAsString("id")).containsExactly("d1");

        api.csv("PUT", depot + "/drivers?skipBadRows=true", "id,max overtime\nd1,-5\nd2,0\nd2,9")
                .ok();
        assertThat(api.get(depot + "/drivers").ok().findValuesAsString("id")).containsExactly("d2");
        assertThat(put("?skipBadRows=true", json("[{'lat':52.5,'lon':13.4,'odd':1},7,{'lat':52.5,'lon':13.4}]"))
                        .ok()
                        .get("skipped"))
                .hasSize(2);
        assertThat(stops()).hasSize(1);
    }

    @Test
    void aSkippedActualChangesNothing() {
        put("", "id,lat,lon\na,52.5,13.4\nb,52.6,13.4").ok();

        JsonNode receipt = api.csv(
                        "PUT",
                        day + "/actuals?skipBadRows=true",
                        "id,driver,servedAt\na,d1,9:00\na,d2,8:00\nb,,9:00\nz,d3,")
                .ok();

        assertThat(receipt.get("skipped")).hasSize(3);
        assertThat(first("driver", "servedAt")).startsWith("d1 | 2025-03-04T09:00");
        assertThat(stops().at("/1/servedAt").isNull()).isTrue();
    }

    @Test
    void stopsAndDriversThatGoAreCountedInADryRunToo() {
        put("", "id,lat,lon\na,52.5,13.4\nb,52.6,13.4\nc,52.6,13.5").ok();
        api.csv("PUT", depot + "/drivers", "id\nd1\nd2").ok();
        String file = "date,id,lat,lon\n%1$s,a,52.5,13.4\n%1$s,x,52.5,13.4".formatted(DAY);

        assertThat(put("?dryRun=true", file).ok().get("removed").asInt()).isEqualTo(2);
        assertThat(api.csv("POST", depot + "/history?dryRun=true", file)
                        .ok()
                        .get("removed")
                        .asInt())
                .isEqualTo(2);
        assertThat(api.csv("PUT", depot + "/drivers?dryRun=true", "id\nd1\nd3")
                        .ok()
                        .path("removed")
                        .asInt())
                .isEqualTo(1);
        assertThat(stops()).hasSize(3);
        assertThat(put("", file).ok().get("removed").asInt()).isEqualTo(2);
    }

    @Test
    void postedCellsThatLookAlikeAreNamed() {
        JsonNode receipt = api.csv("PUT", depot + "/cells", "id,lat,lon\nNorth,52.5,13.4\nNORTH,52.6,13.4")
                .ok();

        assertThat(receipt.at("/warnings/0/message").asString()).contains("North", "NORTH");
    }

    @Test
    void cellsThatGoAreCountedInADryRunToo() {
        api.csv("PUT", depot + "/cells", "id,lat,lon\nA,52.5,13.4\nB,52.6,13.4").ok();
        String file = "id,lat,lon\nA,52.5,13.4\nC,52.6,13.4\nD,,";

        JsonNode preview = api.csv("PUT", depot + "/cells?dryRun=true&skipBadRows=true", file)
                .ok();

        assertThat(preview.get("removed").asInt()).isEqualTo(1);
        assertThat(preview.get("skipped")).hasSize(1);
        assertThat(api.get(depot + "/cells?format=JSON").ok().findValuesAsString("id"))
                .containsExactly("A", "B");
    }
}
