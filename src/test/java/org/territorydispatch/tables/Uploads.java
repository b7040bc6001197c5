package org.territorydispatch.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.Workbook;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Runs the reader without a server. */
final class Uploads {
    /** @param rows each as its typed values, joined by " | " */
    record Read(List<String> rows, TableReport report) {}

    private Uploads() {}

    static Read read(String body, String query, Column<?>... columns) {
        return read(body.getBytes(UTF_8), query, Limits.DEFAULTS, columns);
    }

    static Read read(byte[] body, String query, Limits limits, Column<?>... columns) {
        var rows = new ArrayList<String>();
        try (Upload upload = new TableReader(limits).receive(new ByteArrayInputStream(body), null, query)) {
            TableReport report = upload.read(
                    List.of(columns),
                    row -> rows.add(List.of(columns).stream()
                            .map(column -> String.valueOf((Object) row.find(column)))
                            .collect(Collectors.joining(" | "))));
            return new Read(rows, report);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The status and every error, as one text. */
    static String refusal(ThrowingCallable reading) {
        Problem problem = catchThrowableOfType(Problem.class, reading);
        return problem == null
                ? "accepted"
                : problem.status().value() + " "
                        + problem.errors().stream()
                                .map(error -> error.where() + ": " + error.message())
                                .collect(Collectors.joining("\n"));
    }

    /** The workbook with one of its parts changed, in a sound archive. */
    static byte[] withPart(byte[] workbook, String name, UnaryOperator<byte[]> change) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var from = ZipFile.builder().setByteArray(workbook).get();
                var to = new ZipOutputStream(out)) {
            for (ZipArchiveEntry entry : Collections.list(from.getEntries())) {
                byte[] part = from.getInputStream(entry).readAllBytes();
                to.putNextEntry(new ZipEntry(entry.getName()));
                to.write(entry.getName().contains(name) ? change.apply(part) : part);
            }
        }
        return out.toByteArray();
    }

    static byte[] workbook(Consumer<Workbook> content) {
        var out = new ByteArrayOutputStream();
        try (var workbook = new Workbook(out, "test", "1.0")) {
            content.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
