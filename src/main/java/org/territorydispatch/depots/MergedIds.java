package org.territorydispatch.depots;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Remembers which ids were merged into which, so that tomorrow's file does not bring them back. */
@Repository
class MergedIds {
    private final JdbcClient sql;

    record Merged(String id, String intoId) {}

    MergedIds(JdbcClient sql) {
        this.sql = sql;
    }

    /** By merged id, the id that it stands for. That one is never merged itself. */
    Map<String, String> of(String depotId, IdKind kind) {
        return sql
                .sql("select id, into_id from merged_id where depot_id = ? and kind = ?")
                .params(depotId, kind.name())
                .query(Merged.class)
                .list()
                .stream()
                .collect(Collectors.toMap(Merged::id, Merged::intoId));
    }

    void add(IdsMerged merge) {
        String[] ids = merge.ids().toArray(String[]::new);
        sql.sql("update merged_id set into_id = ? where depot_id = ? and kind = ? and into_id = any (?)")
                .params(merge.into(), merge.depotId(), merge.kind().name(), ids)
                .update();
        sql.sql("insert into merged_id (depot_id, kind, into_id, id) select ?, ?, ?, unnest(?)")
                .params(merge.depotId(), merge.kind().name(), merge.into(), ids)
                .update();
    }

    /** These ids stand for themselves again. */
    void forget(String depotId, IdKind kind, Stream<String> ids) {
        sql.sql("delete from merged_id where depot_id = ? and kind = ? and id = any (?)")
                .params(depotId, kind.name(), ids.toArray(String[]::new))
                .update();
    }
}
