/** Daily plans: made by the engine or by a dispatcher, stored as drafts, and committed to the record. */
@NullMarked
package org.territorydispatch.plans;

import org.jspecify.annotations.NullMarked;
