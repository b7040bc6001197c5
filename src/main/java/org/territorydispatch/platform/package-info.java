/** What every capability stands on: problem documents, limits, paging, access and the home folder. */
@NullMarked
package org.territorydispatch.platform;

import org.jspecify.annotations.NullMarked;
