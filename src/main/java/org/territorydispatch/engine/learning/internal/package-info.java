/** Counts of visits that designs and simulations share. No part of the engine's public classes. */
@NullMarked
package org.territorydispatch.engine.learning.internal;

import org.jspecify.annotations.NullMarked;
