package org.territorydispatch.designs;

import java.util.Map;

/**
 * The design in use.
 *
 * @param owners the driver of each core cell among today's cells, also one who has left the roster
 */
public record ActiveDesign(String id, Map<String, String> owners) {}
