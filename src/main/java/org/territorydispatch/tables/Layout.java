package org.territorydispatch.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a source found out about its file.
 *
 * @param headings every named column of the file, in order
 */
record Layout(
        String format,
        @Nullable String encoding,
        @Nullable String delimiter,
        List<String> sheets,
        @Nullable Long headerRow,
        List<Heading> headings) {
    /**
     * @param column the index among the caller's columns, or {@link #IGNORED}
     * @param samples of an ignored column only: the others show their values as they were understood
     */
    record Heading(String text, int column, List<String> samples) {
        static final int IGNORED = -1;
    }
}
