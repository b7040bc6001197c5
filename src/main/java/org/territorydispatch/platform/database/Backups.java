package org.territorydispatch.platform.database;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.territorydispatch.platform.SetupException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * A backup is a zip of one snapshot: a manifest, and each table as COPY writes it. It needs no pg_dump, which the
 * embedded server lacks, and so also moves data between servers and PostgreSQL versions.
 */
final class Backups {
    private static final String MANIFEST = "manifest.json";

    private Backups() {}

    record Manifest(String schemaVersion, List<String> tables, List<Sequence> sequences) {}

    record Sequence(String name, long lastValue) {}

    record ForeignKey(String owner, String name, String definition) {}

    /** Answers the number of rows written. The file appears only once it is whole. */
    static long write(DatabaseLogin database, Path file) throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new SetupException(file + " exists already.", "Name a new file.");
        }
        Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".partial");
        try (Connection connection = database.connect()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            long rows = zip(connection, partial);
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partial, file);
            return rows;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static long zip(Connection connection, Path file) throws IOException, SQLException {
        JdbcClient sql = client(connection);
        String version = schemaVersion(sql)
                .orElseThrow(() -> new SetupException(
                        "This database holds nothing to back up.", "Use the same settings as the service does."));
        List<Sequence> sequences = sql.sql("""
                        select quote_ident(sequencename) as name, last_value from pg_sequences
                        where schemaname = current_schema() and last_value is not null""").query(Sequence.class).list();
        var manifest = new Manifest(version, tables(sql), sequences);
        long rows = 0;
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(JsonMapper.shared().writeValueAsBytes(manifest));
            for (String table : manifest.tables()) {
                zip.putNextEntry(new ZipEntry(table));
                rows += copy(connection).copyOut("copy %s to stdout".formatted(table), zip);
            }
        }
        return rows;
    }

    /** Loads a backup into a database that holds no data, all or nothing. Answers the number of rows. */
    static long restore(DatabaseLogin database, Path file) throws IOException, SQLException {
        try (var zip = new ZipFile(file.toFile());
                Connection connection = database.connect()) {
            Manifest manifest = JsonMapper.shared().readValue(zip.getInputStream(entry(zip, MANIFEST)), Manifest.class);
            JdbcClient sql = client(connection);
            requireEmpty(sql);
            migrate(database, sql, manifest.schemaVersion());
            connection.setAutoCommit(false);
            // Foreign keys are checked once, at the end, so that tables may come in any order.
            List<ForeignKey> keys = sql.sql("""
                            select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
                            from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace""").query(ForeignKey.class).list();
            keys.forEach(key -> sql.sql("alter table %s drop constraint %s".formatted(key.owner(), key.name()))
                    .update());
            long rows = 0;
            for (String table : tables(sql)) {
                rows += load(connection, zip, table);
            }
            keys.forEach(key -> sql.sql(
                            "alter table %s add constraint %s %s".formatted(key.owner(), key.name(), key.definition()))
                    .update());
            manifest.sequences()
                    .forEach(sequence -> sql.sql("select setval(?::regclass, ?)")
                            .params(sequence.name(), sequence.lastValue())
                            .query()
                            .listOfRows());
            connection.commit();
            return rows;
        } catch (ZipException | JacksonException e) {
            throw new SetupException(
                    "%s is damaged or is no backup: %s".formatted(file, e.getMessage()),
                    "Use a file that --backup wrote.");
        }
    }

    private static void requireEmpty(JdbcClient sql) {
        for (String table : tables(sql)) {
            if (sql.sql("select exists (select from %s)".formatted(table))
                    .query(Boolean.class)
                    .single()) {
                throw new SetupException(
                        "The database holds data (in %s), and a restore overwrites nothing.".formatted(table),
                        "Restore into a new DISPATCH_HOME or an empty database.");
            }
        }
    }

    /** The rows go into the schema that they came from. The service migrates further when it next starts. */
    private static void migrate(DatabaseLogin database, JdbcClient sql, String version) {
        var mismatch = new SetupException(
                "The backup has schema version %s, which this release or this database cannot take.".formatted(version),
                "Restore into a new database, with the release that wrote the backup or a later one.");
        try {
            Flyway.configure()
                    .dataSource(database.url(), database.user(), database.password())
                    .target(version)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            mismatch.initCause(e);
            throw mismatch;
        }
        if (!schemaVersion(sql).equals(Optional.of(version))) {
            throw mismatch;
        }
    }

    private static long load(Connection connection, ZipFile zip, String table) throws IOException, SQLException {
        ZipEntry entry = entry(zip, table);
        try (var rows = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long count = copy(connection).copyIn("copy %s from stdin".formatted(table), rows);
            if (rows.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(table + " has the wrong checksum");
            }
            return count;
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException("it lacks " + name));
    }

    private static List<String> tables(JdbcClient sql) {
        return sql.sql("""
                        select quote_ident(tablename) from pg_tables
                        where schemaname = current_schema() and tablename <> 'flyway_schema_history' order by 1""").query(String.class).list();
    }

    private static Optional<String> schemaVersion(JdbcClient sql) {
        return sql.sql("select to_regclass('flyway_schema_history') is not null")
                        .query(Boolean.class)
                        .single()
                ? sql.sql("select version from flyway_schema_history order by installed_rank desc limit 1")
                        .query(String.class)
                        .optional()
                : Optional.empty();
    }

    private static JdbcClient client(Connection connection) {
        return JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    private static CopyManager copy(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
