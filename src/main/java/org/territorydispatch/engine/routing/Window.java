package org.territorydispatch.engine.routing;

/**
 * When something may start. Like every time of day in the engine, both ends are minutes that have really passed since
 * the day's local midnight, so they go beyond 1,440 on a night shift. An open end is infinite.
 */
public record Window(double startMinute, double endMinute) {
    public static final Window ANY_TIME = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Window {
        if (!(startMinute <= endMinute)) {
            throw new IllegalArgumentException(
                    "A window needs start <= end, got %s to %s".formatted(startMinute, endMinute));
        }
    }

    public boolean binds() {
        return !equals(ANY_TIME);
    }
}
