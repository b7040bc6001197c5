package org.territorydispatch.platform;

import java.util.List;

/** One page of a list that grows without bound. Pages count from 0; {@code total} counts the items of all pages. */
public record Paged<T>(List<T> items, int page, int size, long total) {}
