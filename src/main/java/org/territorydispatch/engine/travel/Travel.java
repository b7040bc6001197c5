package org.territorydispatch.engine.travel;

import java.util.List;

/**
 * A stranger's travel between numbered places, of which 0 is the depot. Nothing may assume symmetry or the triangle
 * inequality. {@link #minutes} and {@link #kilometres} are hot, and are called from several threads at once.
 */
public interface Travel {
    /** Zero or more; infinite where the leg does not exist. */
    double minutes(int from, int to);

    /** Zero or more; infinite where the leg does not exist. */
    double kilometres(int from, int to);

    /** True only if every leg equals its reverse, which lets a solver keep one table instead of two. */
    default boolean symmetric() {
        return false;
    }

    /** How far the place lies from the road on which its legs start and end; 0 where roads play no part. */
    default double metresFromRoad(int place) {
        return 0;
    }

    /**
     * Makes exact every leg between consecutive places of these paths, for a source that only estimates the far legs
     * of a large day. Never called while another thread reads.
     *
     * @return whether any leg changed
     */
    default boolean settle(List<int[]> paths) {
        return false;
    }
}
