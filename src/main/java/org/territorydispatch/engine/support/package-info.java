/** What every solver shares: progress, budgets and the assignment problem. */
@NullMarked
package org.territorydispatch.engine.support;

import org.jspecify.annotations.NullMarked;
