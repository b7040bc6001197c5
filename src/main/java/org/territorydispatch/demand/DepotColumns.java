package org.territorydispatch.demand;

import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.tables.KeptColumns;

/** Stores which header of a depot's files is which field. */
@Service
class DepotColumns implements KeptColumns {
    private final Depots depots;
    private final JdbcClient sql;

    DepotColumns(Depots depots, JdbcClient sql) {
        this.depots = depots;
        this.sql = sql;
    }

    @Override
    public Map<String, String> of(String depotId) {
        var fieldByHeader = new LinkedHashMap<String, String>();
        sql.sql("select header, field from depot_column where depot_id = ? order by position")
                .param(depotId)
                .query(row -> {
                    fieldByHeader.put(row.getString("header"), row.getString("field"));
                });
        return fieldByHeader;
    }

    @Transactional
    void replace(String depotId, Map<String, String> fieldByHeader) {
        depots.lock(depotId);
        sql.sql("delete from depot_column where depot_id = ?").param(depotId).update();
        int position = 0;
        for (Map.Entry<String, String> column : fieldByHeader.entrySet()) {
            sql.sql("insert into depot_column (depot_id, position, header, field) values (?, ?, ?, ?)")
                    .params(depotId, position++, column.getKey(), column.getValue())
                    .update();
        }
    }
}
