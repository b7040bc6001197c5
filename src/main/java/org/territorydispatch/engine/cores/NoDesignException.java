package org.territorydispatch.engine.cores;

/** No cell can go in a core area. The message says why, in words for the user. */
public final class NoDesignException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoDesignException(String message) {
        super(message);
    }
}
