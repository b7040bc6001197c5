package org.territorydispatch.bench.peers;

import java.util.List;

/** Another route solver, on one thread. */
interface Peer {
    String name();

    /** Its routes after this much search, each as indexes into the day's stops. */
    List<int[]> solve(PlainDay day, double seconds);
}
