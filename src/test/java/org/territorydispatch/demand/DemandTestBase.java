package org.territorydispatch.demand;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.depots.DepotCells;
import org.territorydispatch.depots.DepotTestBase;
import org.territorydispatch.testing.Response;
import tools.jackson.databind.JsonNode;

abstract class DemandTestBase extends DepotTestBase {
    @Autowired
    Days days;

    @Autowired
    DeliveryRecord record;

    @Autowired
    DepotCells cells;

    Response putStops(String csv) {
        return api.csv("PUT", path + "/days/" + DAY + "/stops", csv);
    }

    Response postHistory(String csv) {
        return api.csv("POST", path + "/history", csv);
    }

    JsonNode stops() {
        return api.get(path + "/days/" + DAY + "/stops").ok();
    }

    void commit(Map<String, String> driverByStop) {
        record.recordPlan(id, DAY, days.version(id, DAY), driverByStop);
    }

    /** Each as "cell driver level". */
    List<String> levels() {
        return api.get(path + "/familiarity")
                .ok()
                .get("levels")
                .valueStream()
                .map(row -> String.format(
                        Locale.ROOT,
                        "%s %s %.4f",
                        row.get("cell").asString(),
                        row.get("driver").asString(),
                        row.get("level").asDouble()))
                .toList();
    }

    static List<String> warnings(Response response) {
        return each(response.ok().get("warnings"), "code");
    }
}
