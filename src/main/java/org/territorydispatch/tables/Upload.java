package org.territorydispatch.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Warning;

/**
 * A request's table, kept in a temporary file until it is closed. Its format is told by its content, since the
 * content types that curl and browsers send say little.
 */
public final class Upload implements AutoCloseable {
    /** What a refusal adds where some rows are sound. */
    public static final String SKIP_ADVICE = "To store the sound rows and leave out the others, add ?skipBadRows=true.";

    /** A table may start with a bracket too, as in "[Report]". A comment before JSON is refused as JSON. */
    private static final Pattern JSON_START =
            Pattern.compile("((//|/\\*|```).*\\s+)?(\\{|\\[\\s*([^\\p{L}\\s]|null|$))");

    private final Path file;
    private final ReadOptions options;
    private final Limits limits;
    /** Null for a workbook. */
    private final @Nullable TextFile text;

    private final @Nullable WorkbookTraits workbook;
    /** The field of the request that held this JSON list; empty if the upload is the whole body. */
    private final String listName;

    private final SkippedRows skipped = new SkippedRows();
    private final String start;
    private final boolean json;

    Upload(Path file, @Nullable MediaType label, ReadOptions options, Limits limits, String listName)
            throws IOException {
        this.listName = listName;
        this.file = file;
        this.options = options;
        this.limits = limits;
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(4096);
        }
        if (head.length == 0) {
            throw empty();
        }
        Containers.refuseKnownBinary(head);
        if (Containers.isZip(head)) {
            workbook = Containers.checkWorkbook(file, limits);
            if (workbook.needsRewriting()) {
                WorkbookRewriter.rewrite(file);
            }
            text = null;
            start = "";
        } else {
            workbook = null;
            text = TextFile.of(file, head, options.charset(), label == null ? null : label.getCharset());
            start = text.start().strip();
        }
        boolean labelledJson = label != null && label.getSubtype().endsWith("json");
        json = text != null
                && (JSON_START.matcher(start).lookingAt()
                        || labelledJson && start.lines().count() <= 1);
    }

    /** Whether the caller asked only to see how the file would be read. */
    public boolean dryRun() {
        return options.dryRun();
    }

    /** Whether the caller asked to leave out rows that are dated for another day. */
    public boolean skipsOtherDates() {
        return options.skipOtherDates();
    }

    /** Whether the caller asked to put the rows among those that are stored, rather than in their place. */
    public boolean adds() {
        return options.add();
    }

    /** Whether the caller asked to leave out faulty rows and store the rest. */
    public boolean skipsBadRows() {
        return options.badRows() == ReadOptions.BadRows.SKIP;
    }

    /** Lists a row under {@link #skipped} whose fault showed only after it was read. */
    public void skip(InputError fault) {
        skipped.add(List.of(fault));
    }

    /** The faulty rows that were left out so far; null unless the caller asked for that. */
    public @Nullable List<InputError> skipped() {
        return skipsBadRows() ? skipped.list() : null;
    }

    /** The limits under which it is read. */
    public Limits limits() {
        return limits;
    }

    /** Whether the body is a JSON object, such as GeoJSON, which the caller reads from {@link #text}. */
    public boolean isJsonObject() {
        return start.startsWith("{");
    }

    /** Whether the body is JSON of any shape. */
    public boolean isJson() {
        return json;
    }

    /** The decoded body, for a caller who reads it whole and then closes the reader. */
    public Reader text() {
        if (text == null) {
            throw Problem.unreadable("body", "This is a workbook. Send JSON.");
        }
        try {
            limits.check(Limit.JSON_BYTES, "body", Files.size(file));
            return text.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #text}, in UTF-8 with no byte-order mark. */
    public InputStream utf8() throws IOException {
        return ReaderInputStream.builder()
                .setReader(text())
                .setCharset(StandardCharsets.UTF_8)
                .get();
    }

    /**
     * Streams the rows whose values all fit their columns. The caller must keep nothing of them if this throws.
     *
     * @throws Problem with the first 100 faults, those that the caller gave to {@link Row#reject} among them
     */
    public TableReport read(List<? extends Column<?>> columns, Consumer<Row> rows) {
        return read(List.copyOf(columns), options, null, rows);
    }

    /** As {@link #read}, for rows with places. If most are near the depot only when swapped, one error says so. */
    public TableReport readNear(Point depot, List<? extends Column<?>> columns, Consumer<Row> rows) {
        return read(List.copyOf(columns), options, depot, rows);
    }

    /** As {@link #read}, for a table that a workbook may spread over its sheets. No row can be skipped. */
    public TableReport readEverySheet(List<? extends Column<?>> columns, Consumer<Row> rows) {
        return read(List.copyOf(columns), options.withEverySheet().withoutSkipping(), null, rows);
    }

    private TableReport read(List<Column<?>> columns, ReadOptions chosen, @Nullable Point depot, Consumer<Row> rows) {
        chosen.checkFields(columns);
        try (Source source = open(columns, chosen)) {
            var reading = new Reading(source, columns, chosen, limits, depot, skipped);
            if (text != null && text.assumed()) {
                reading.warn(new Warning(
                        "assumed-encoding",
                        "The file is not UTF-8, and was read as Windows-1252. If its letters come out wrong, name its"
                                + " encoding in ?charset=."));
            }
            return reading.run(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Source open(List<Column<?>> columns, ReadOptions chosen) throws IOException {
        if (text == null) {
            return WorkbookSource.open(file, Objects.requireNonNull(workbook), columns, chosen);
        }
        return json
                ? new JsonSource(text, listName, columns, chosen, limits)
                : DelimitedSource.open(text, columns, chosen);
    }

    static Problem empty() {
        return Problem.unreadable("body", "There is nothing to read. Send a JSON list, or a table with a header row.");
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
