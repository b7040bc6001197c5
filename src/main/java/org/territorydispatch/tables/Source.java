package org.territorydispatch.tables;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.territorydispatch.platform.InputErrors;

/** A file's rows, matched to the caller's columns. It can be scanned again, also during a scan. */
interface Source extends Closeable {
    /** Hands over each row in order. Faults in a row's shape go to {@code faults}, and that row is left out. */
    void scan(Consumer<Entry> entries, InputErrors faults) throws IOException;

    /** How the file is laid out; complete after one scan. */
    Layout layout();

    @Override
    default void close() throws IOException {}
}
