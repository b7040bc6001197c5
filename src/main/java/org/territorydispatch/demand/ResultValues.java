package org.territorydispatch.demand;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** The present row of a result, from its first column on. */
final class ResultValues implements StopCodec.Values<SQLException> {
    private final ResultSet result;
    private int column;

    ResultValues(ResultSet result) {
        this.result = result;
    }

    @Override
    public <T> @Nullable T next(Class<T> type) throws SQLException {
        column++;
        if (type == Instant.class) {
            OffsetDateTime time = result.getObject(column, OffsetDateTime.class);
            return time == null ? null : type.cast(time.toInstant());
        }
        return result.getObject(column, type);
    }
}
