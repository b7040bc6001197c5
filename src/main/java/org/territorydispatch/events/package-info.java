/** The feed of what has happened at the depots, and the webhooks that are sent from it. */
@NullMarked
package org.territorydispatch.events;

import org.jspecify.annotations.NullMarked;
