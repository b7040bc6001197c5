package org.territorydispatch.tables;

/**
 * A column of the file that is, or may be, one of the caller's.
 *
 * @param cell its index in the file's rows
 * @param label its header; for a column of pairs, its key
 */
record Claim(int cell, String label, Basis basis, Part part) {
    /** Why it is taken for that column, from the surest reason down. */
    enum Basis {
        MAPPED,
        KNOWN,
        LIKELY,
        GUESSED
    }

    boolean isSure() {
        return basis == Basis.MAPPED || basis == Basis.KNOWN;
    }

    boolean isMain() {
        return part.role() == Part.Role.MAIN;
    }
}
