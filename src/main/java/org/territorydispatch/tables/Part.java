package org.territorydispatch.tables;

import java.util.Set;

/**
 * Headers that probably mean a field, or one piece of it, such as the city of an address.
 *
 * @param rank pieces are joined by rank, and within a rank in the file's order
 * @param keys the headers, as {@link Names#key} gives them
 */
record Part(int rank, Role role, Set<String> keys) {
    /** The piece that a column is when it has the field's own name, or is mapped to it. */
    static final Part WHOLE = new Part(0, Role.MAIN, Set.of());

    enum Role {
        /** The field itself: the street, the recipient. */
        MAIN,
        /** A further piece, after a comma. */
        MORE,
        /** A further piece that needs its header in front: "Reference: 4711". */
        LABELLED,
        /** Stands beside its neighbour with only a space: a surname. */
        WORD,
        /** As a word, but says nothing alone: a house number, a postcode. */
        CODE;

        boolean isAttached() {
            return this == WORD || this == CODE;
        }
    }
}
