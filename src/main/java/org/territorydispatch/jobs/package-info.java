/** Long work, queued in the database and shared between instances. Knows nothing of what a job does. */
@NullMarked
package org.territorydispatch.jobs;

import org.jspecify.annotations.NullMarked;
