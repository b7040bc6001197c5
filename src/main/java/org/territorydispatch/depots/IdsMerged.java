package org.territorydispatch.depots;

import java.util.Set;

/** The drivers or cells {@code ids} are gone, and all that was theirs now belongs to {@code into}. */
public record IdsMerged(String depotId, IdKind kind, Set<String> ids, String into) {
    /** The id after the merge. */
    public String rename(IdKind of, String id) {
        return of == kind && ids.contains(id) ? into : id;
    }
}
