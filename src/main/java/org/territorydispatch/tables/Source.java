package org.territorydispatch.tables;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file's rows, matched to the caller's columns. It can be scanned again, also during a scan. */
interface Source extends Closeable {
    /** Hands over each row in order. */
    void scan(Consumer<Entry> entries) throws IOException;

    /** How the file is laid out; complete after one scan. */
    Layout layout();

    /** The day from which a bare day number such as 45701 counts; null if the format has no such dates. */
    @Nullable
    LocalDate dayZero();

    @Override
    default void close() throws IOException {}
}
