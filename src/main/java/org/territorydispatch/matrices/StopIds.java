package org.territorydispatch.matrices;

import java.util.List;
import java.util.stream.Collectors;
import org.territorydispatch.platform.Problem;

/** Stops as a message names them. */
final class StopIds {
    private static final int SHOWN = 5;

    private StopIds() {}

    static String named(List<String> ids) {
        String first = ids.stream().limit(SHOWN).map(Problem::quote).collect(Collectors.joining(", "));
        String more = ids.size() > SHOWN ? " and %d more".formatted(ids.size() - SHOWN) : "";
        return (ids.size() == 1 ? "stop " : "stops ") + first + more;
    }
}
