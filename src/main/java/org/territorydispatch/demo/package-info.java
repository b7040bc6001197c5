/** The demonstration depot: generated, designed and planned for a few days, from the command line or as a job. */
@NullMarked
package org.territorydispatch.demo;

import org.jspecify.annotations.NullMarked;
