package org.territorydispatch.engine.routing.internal.kernel;

/**
 * All that it takes to tell a subproblem's routes.
 *
 * @param next by node
 * @param reloadsBefore by node: whether the leg into it goes by the depot. It is empty if no van may reload
 */
public record Links(int[] next, boolean[] reloadsBefore) {
    Links copy() {
        return new Links(next.clone(), reloadsBefore.clone());
    }

    void copyFrom(Links other) {
        System.arraycopy(other.next, 0, next, 0, next.length);
        System.arraycopy(other.reloadsBefore, 0, reloadsBefore, 0, reloadsBefore.length);
    }

    boolean reloadsBefore(int node) {
        return reloadsBefore.length > 0 && reloadsBefore[node];
    }
}
