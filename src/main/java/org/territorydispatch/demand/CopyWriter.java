package org.territorydispatch.demand;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.util.PSQLException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** Sends rows to a table by COPY, in chunks, so that no copy is left open when the source of the rows fails. */
final class CopyWriter {
    private static final int CHUNK_CHARS = 1 << 19;

    private final JdbcTemplate jdbc;
    private final String statement;
    private final StringBuilder chunk = new StringBuilder();

    CopyWriter(JdbcTemplate jdbc, String table, String columns) {
        this.jdbc = jdbc;
        statement = "copy %s (%s) from stdin (format csv)".formatted(table, columns);
    }

    /** Adds a field. Text is always quoted, which is what tells an empty one from null. */
    CopyWriter field(@Nullable Object value) {
        if (value instanceof String text) {
            chunk.append('"').append(text.replace("\"", "\"\"")).append('"');
        } else if (value != null) {
            chunk.append(value);
        }
        chunk.append(',');
        return this;
    }

    void endRow() {
        chunk.setCharAt(chunk.length() - 1, '\n');
        if (chunk.length() >= CHUNK_CHARS) {
            flush();
        }
    }

    void flush() {
        if (chunk.isEmpty()) {
            return;
        }
        jdbc.execute((ConnectionCallback<Long>) connection -> {
            try {
                return connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(statement, new StringReader(chunk.toString()));
            } catch (SQLException e) {
                throw withoutRow(e);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        chunk.setLength(0);
    }

    /** The server quotes the row that it was reading, whatever the cause. A stop's details must not reach the log. */
    private static SQLException withoutRow(SQLException failure) {
        if (failure instanceof PSQLException refusal && refusal.getServerErrorMessage() != null) {
            return new SQLException(
                    "COPY failed: " + refusal.getServerErrorMessage().getMessage(), failure.getSQLState());
        }
        return failure;
    }
}
