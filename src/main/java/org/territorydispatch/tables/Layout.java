package org.territorydispatch.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Warning;

/**
 * What a source found out about its file.
 *
 * @param headings every named column of the file, in order
 * @param warnings about the header
 */
record Layout(
        String format,
        @Nullable String encoding,
        @Nullable String delimiter,
        List<String> sheets,
        @Nullable Long headerRow,
        List<Heading> headings,
        List<Warning> warnings) {
    /**
     * @param column the index among the caller's columns, or {@link #IGNORED}
     * @param samples of an ignored column only: the others show their values as they were understood
     * @param passedOver whether the request asked for it to be ignored
     */
    record Heading(String text, int column, List<String> samples, boolean passedOver) {
        static final int IGNORED = -1;
    }
}
