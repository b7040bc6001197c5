package org.territorydispatch.platform;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;

/** The query parameters of a paged list. A controller takes it as {@code @ParameterObject Paging paging}. */
public record Paging(
        @Parameter(description = "Which page, from 0", example = "0") @Nullable
        Integer page,

        @Parameter(description = "Items on a page, from 1 to 1000", example = "50") @Nullable
        Integer size) {
    private static final int DEFAULT_SIZE = 50;
    private static final int LARGEST_SIZE = 1000;
    private static final int LAST_PAGE = 1_000_000;

    public Paging {
        if (page != null && (page < 0 || page > LAST_PAGE)) {
            throw Problem.invalid("page", "%d is out of range. Give 0 to %d.".formatted(page, LAST_PAGE));
        }
        if (size != null && (size < 1 || size > LARGEST_SIZE)) {
            throw Problem.invalid("size", "%d is out of range. Give 1 to %d.".formatted(size, LARGEST_SIZE));
        }
    }

    public int limit() {
        return size == null ? DEFAULT_SIZE : size;
    }

    public int offset() {
        return number() * limit();
    }

    public Pageable pageable() {
        return PageRequest.of(number(), limit());
    }

    public <T> Paged<T> of(List<T> items, long total) {
        return new Paged<>(items, number(), limit(), total);
    }

    private int number() {
        return page == null ? 0 : page;
    }
}
