/** Territory Dispatch: a package for each capability, around a plain Java engine. */
@NullMarked
package org.territorydispatch;

import org.jspecify.annotations.NullMarked;
