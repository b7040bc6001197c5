/**
 * The inside of the planner. It is no part of the released API, and only {@code Planner} calls into it.
 *
 * <p>Read the folders in the order of a plan's stages: {@code problem}, {@code consistency}, {@code kernel}, {@code
 * construction} and {@code search}. {@link Tuning} holds the constants of them all.
 */
@NullMarked
package org.territorydispatch.engine.routing.internal;

import org.jspecify.annotations.NullMarked;
