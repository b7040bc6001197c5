package org.territorydispatch.platform;

import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpStatus;

/** Collects a request's faults, so that the user can mend them in one go. Keeps the first 100 and counts the rest. */
public final class InputErrors {
    private static final int KEPT = 100;

    private final List<InputError> first = new ArrayList<>();
    private long count;

    public void add(String where, String message) {
        if (count++ < KEPT) {
            first.add(new InputError(where, message));
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Whether further errors are only counted, so that a reader may as well stop. */
    public boolean isFull() {
        return count >= KEPT;
    }

    public List<InputError> list() {
        return List.copyOf(first);
    }

    /** The errors so far, which are then forgotten. */
    public List<InputError> drain() {
        List<InputError> drained = list();
        first.clear();
        count = 0;
        return drained;
    }

    /** Refuses the request with 422 if anything was added. */
    public void throwIfAny() {
        throwIfAny("");
    }

    /** As {@link #throwIfAny()}, with a sentence about the request as a whole at the end of the detail. */
    public void throwIfAny(String advice) {
        if (count > 0) {
            String more = count == 1 ? "" : " (and %d more: see errors)".formatted(count - 1);
            String detail = first.get(0).where() + ": " + first.get(0).message() + more
                    + (advice.isEmpty() ? "" : " " + advice);
            throw new Problem(HttpStatus.UNPROCESSABLE_CONTENT, detail, first);
        }
    }
}
