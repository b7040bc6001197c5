package org.territorydispatch.platform;

/** The service cannot start as it is set up. The operator sees the two sentences, and no stack trace. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String action;

    public SetupException(String description, String action) {
        super(description);
        this.action = action;
    }

    public String action() {
        return action;
    }
}
