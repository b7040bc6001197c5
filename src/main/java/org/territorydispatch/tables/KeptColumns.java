package org.territorydispatch.tables;

import java.util.Map;

/** What each depot has said about its files' headers. */
public interface KeptColumns {
    /** The field of each header, in the order given; empty for a depot that has said nothing or does not exist. */
    Map<String, String> of(String depotId);
}
