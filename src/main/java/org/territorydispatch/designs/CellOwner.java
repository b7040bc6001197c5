package org.territorydispatch.designs;

import org.jspecify.annotations.Nullable;

/** A cell and its driver. Either may be missing in a request. */
public record CellOwner(@Nullable String cell, @Nullable String driver) {}
