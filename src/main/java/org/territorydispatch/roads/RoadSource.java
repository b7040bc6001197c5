package org.territorydispatch.roads;

import java.util.List;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

/** A road network that knows exact legs. If it cannot answer, it throws a problem that says so; it never guesses. */
interface RoadSource {
    /** The most places for which every leg is worth computing. */
    int fullMatrixPlaces();

    /** Prepares for legs among these places, of which the first is the depot. */
    Legs locate(List<Point> places, Progress progress);

    /** The line driven through two or more places. A leg that has no road is drawn straight. */
    List<Point> line(List<Point> places);

    /** The exact legs among one list of places. */
    interface Legs {
        /** Fills every entry. All legs of a place that is off the roads are infinite, also the one to itself. */
        void fill(List<Block> blocks, Progress progress);

        /** How far the place lies from its road. It is known once a leg of the place has been filled. */
        default double metresFromRoad(int place) {
            return 0;
        }
    }
}
