package org.territorydispatch.tables;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Documents an operation that reads its body by {@link TableReader}: each form of the body, and the query's options.
 * A media type that the operation describes itself is left as it is.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface TableBody {
    /** A record with the fields of one JSON object. */
    Class<?> row() default Object.class;

    /** An example. If it is an object and no list, {@link #row} describes the whole body. */
    String json();

    /** The same example as CSV. */
    String csv();

    /** Whether it offers {@code skipBadRows}. */
    boolean skipsRows() default true;

    /** Whether its rows have an {@code extra}, so that it offers {@code keepColumns}. */
    boolean keepsColumns() default false;

    /** Whether it is for one day, so that it offers {@code otherDates}. */
    boolean checksDates() default false;

    /** Whether it offers {@code add}. */
    boolean adds() default false;
}
