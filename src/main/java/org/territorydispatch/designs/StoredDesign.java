package org.territorydispatch.designs;

import java.time.Instant;

/** A design's row, read. */
record StoredDesign(String id, Instant createdAt, boolean active, DesignOrigin origin, DesignDocument document) {}
