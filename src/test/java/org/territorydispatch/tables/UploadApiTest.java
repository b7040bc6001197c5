package org.territorydispatch.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

class UploadApiTest extends ServiceTest {
    private static final String CSV = "id;lat;lon\na&b=c+d%;52,53;13,41\n";
    private static final String FILE_PART =
            "name=\"file\"; filename=\"stops.csv\"\r\nContent-Type: application/vnd.ms-excel\r\n\r\n" + CSV;

    private final String depot = "/depots/" + newDepotId();
    private final String stops = depot + "/days/2025-03-03/stops";

    @BeforeEach
    void createDepot() {
        api.put(depot, "{\"location\": {\"lat\": 52.52, \"lon\": 13.405}}").ok();
    }

    private Response sendForm(String query, String... parts) {
        var body = new StringBuilder();
        for (String part : parts) {
            body.append("--edge\r\nContent-Disposition: form-data; ")
                    .append(part)
                    .append("\r\n");
        }
        return api.send(
                "PUT", stops + query, "multipart/form-data; boundary=edge", (body + "--edge--\r\n").getBytes(UTF_8));
    }

    private List<String> storedIds() {
        return api.get(stops).ok().findValuesAsString("id");
    }

    @Test
    void theContentTypeDoesNotMatter() {
        for (String type :
                List.of("application/x-www-form-urlencoded", "application/json", "text/plain; charset=ISO-8859-1")) {
            api.put(stops, "[]").ok();
            api.send("PUT", stops, type, CSV.getBytes(UTF_8)).ok();

            assertThat(storedIds()).as(type).containsExactly("a&b=c+d%");
        }
        api.put(stops, "null").problem(400, "list");
        api.put(stops, "\"x\"").problem(400, "list");
    }

    @Test
    void aFormCarriesOneFile() {
        sendForm("", FILE_PART, FILE_PART).problem(400, "2 files");
        sendForm("", "name=\"note\"\r\n\r\nx").problem(400, "0 files");
        sendForm("", FILE_PART).ok();

        assertThat(storedIds()).containsExactly("a&b=c+d%");
    }

    @Test
    void aDryRunStoresNothingHoweverItIsAskedFor() {
        api.put(stops, "[]").ok();
        JsonNode preview = sendForm("?dry_run", FILE_PART).ok();
        sendForm("", "name=\"dryRun\"\r\n\r\ntrue", FILE_PART).problem(422, "address");
        sendForm("?dryRun=perhaps", FILE_PART).problem(422, "true or false");

        assertThat(preview.at("/table/columns/1/samples/0").asString()).isEqualTo("52.53");
        assertThat(storedIds()).isEmpty();
    }

    @Test
    void everyFormOfATableIsDocumented() {
        JsonNode document = api.root("/v3/api-docs").ok();
        JsonNode history =
                document.get("paths").get("/api/v1/depots/{depot}/history").get("post");
        JsonNode content = history.at("/requestBody/content");

        assertThat(content.propertyNames()).contains("text/csv", "multipart/form-data", Download.XLSX.toString());
        assertThat(history.get("parameters").findValuesAsString("name")).contains("dryRun", "dateOrder");
        String row = content.get("application/json").at("/schema/items/$ref").asString();
        assertThat(document.at(row.substring(1) + "/properties").propertyNames())
                .contains("lat", "date");
    }
}
