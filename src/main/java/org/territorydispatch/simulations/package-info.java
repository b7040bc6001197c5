/**
 * What-if studies, as stored jobs: policies compared on a generated depot or on a real depot's days ({@code
 * SimulationJob}), fleet sizing and the costs of absences ({@code QuestionJob}). {@code RealScenarios} sets a depot's
 * days up for all of them.
 */
@NullMarked
package org.territorydispatch.simulations;

import org.jspecify.annotations.NullMarked;
