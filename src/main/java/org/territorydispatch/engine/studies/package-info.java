/**
 * A manager's questions, each answered by a simulation of the depot's own days: what plans save on the routes that were
 * driven ({@code Comparison}), whose absence costs most ({@code AbsenceCosts}), and how many drivers are needed
 * ({@code FleetSizing}).
 */
@NullMarked
package org.territorydispatch.engine.studies;

import org.jspecify.annotations.NullMarked;
