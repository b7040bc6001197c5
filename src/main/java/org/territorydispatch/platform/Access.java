package org.territorydispatch.platform;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * What the caller's API key allows. Routes under {@code /depots/{depot}} and the submitting of jobs are checked
 * already; any other route that shows a depot's data asks here.
 *
 * @param depots the depots that the key is limited to; empty if it has no such limit
 */
public record Access(Set<String> depots, boolean readOnly) {
    public static final Access FULL = new Access(Set.of(), false);

    /** The current request's access. Work that the service does on its own has full access. */
    public static Access current() {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        return caller != null && caller.getPrincipal() instanceof Access access ? access : FULL;
    }

    /** What belongs to no depot, such as a simulation of a generated one, is open to every key. */
    public boolean allows(@Nullable String depot) {
        return depot == null || depots.isEmpty() || depots.contains(depot);
    }

    public void require(@Nullable String depot) {
        if (!allows(depot)) {
            throw Problem.of(
                    HttpStatus.FORBIDDEN,
                    "This API key is limited to the depots %s. Use a key for the depot you want."
                            .formatted(new TreeSet<>(depots)));
        }
    }
}
