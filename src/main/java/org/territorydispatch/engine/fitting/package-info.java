/**
 * Estimates from the times at which stops were really served: the learning curve ({@code CurveFitter}), and a depot's
 * own service and travel times ({@code TimeFitter}). Both read the gaps between the {@code Scans} of a route.
 */
@NullMarked
package org.territorydispatch.engine.fitting;

import org.jspecify.annotations.NullMarked;
