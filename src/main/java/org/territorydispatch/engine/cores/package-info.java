/**
 * Core area design. {@code CoreDesigner} runs these steps, which are also the reading order:
 *
 * <ol>
 *   <li>The facts: {@code Region} with its {@code VanLimit}s and {@code SkillNeeds}, the {@code Week}, and what
 *       {@code SampleTours} measure on routed days.
 *   <li>Seeds and their drivers: {@code FirstSeeds}, {@code SeedSearch} and {@code DriverMatch}.
 *   <li>Cells to cores: {@code CoreModel} and {@code Workloads} state the problem, and {@code TabuSearch} solves it.
 *   <li>Who drives what: {@code WarmStartSimulation} finds the routes, and {@code Staffing} their relief drivers.
 *   <li>The result: {@code DesignFigures} and {@code LowerBound}.
 * </ol>
 */
@NullMarked
package org.territorydispatch.engine.cores;

import org.jspecify.annotations.NullMarked;
