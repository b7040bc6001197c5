/**
 * Reading and writing tables. One reader takes CSV, TSV, xlsx and JSON arrays of flat objects, so that every form of
 * a request is checked by the same rules. This package knows columns and their types, and nothing of what is done
 * with a row.
 */
@NullMarked
package org.territorydispatch.tables;

import org.jspecify.annotations.NullMarked;
