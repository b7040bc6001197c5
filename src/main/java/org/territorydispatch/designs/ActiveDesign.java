package org.territorydispatch.designs;

import java.util.Map;
import org.territorydispatch.engine.routing.Outlook;

/**
 * The design in use.
 *
 * @param owners the driver of each core cell among today's cells, also one who has left the roster
 * @param outlook only its relief drivers once the cells have been replaced
 */
public record ActiveDesign(String id, Map<String, String> owners, Outlook outlook) {
    /** A design without an outlook. */
    public ActiveDesign(String id, Map<String, String> owners) {
        this(id, owners, Outlook.NONE);
    }
}
