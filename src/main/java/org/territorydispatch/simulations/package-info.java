/** What-if studies: policies compared on a generated depot or on a real depot's days, as stored jobs. */
@NullMarked
package org.territorydispatch.simulations;

import org.jspecify.annotations.NullMarked;
