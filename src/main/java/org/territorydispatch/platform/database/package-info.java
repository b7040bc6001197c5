/** The embedded PostgreSQL, and backups of whichever database is in use. */
@NullMarked
package org.territorydispatch.platform.database;

import org.jspecify.annotations.NullMarked;
