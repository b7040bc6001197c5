package org.territorydispatch.depots;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.territorydispatch.testing.Response;
import org.territorydispatch.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Gives each test a depot of its own at 52.52, 13.405, with the default settings. */
public abstract class DepotTestBase extends ServiceTest {
    protected static final LocalDate DAY = LocalDate.parse("2025-03-03");

    @Autowired
    protected Depots depots;

    protected String id;
    protected String path;

    @BeforeEach
    protected void openDepot() {
        id = newDepotId();
        path = "/depots/" + id;
        settings("").ok();
    }

    /** Replaces the settings with the location and these further fields, in which ' stands for ". */
    protected Response settings(String fields) {
        return api.put(
                path,
                json("{'location': {'lat': 52.52, 'lon': 13.405}" + (fields.isEmpty() ? "" : ", " + fields) + "}"));
    }

    protected Depot depot() {
        return depots.get(id);
    }

    protected static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** One field of each item, as text; "null" where it is null. */
    protected static List<String> each(JsonNode items, String field) {
        return items.valueStream()
                .map(item -> item.get(field).isNull() ? "null" : item.get(field).asString())
                .toList();
    }
}
