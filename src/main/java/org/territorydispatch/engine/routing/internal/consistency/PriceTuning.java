package org.territorydispatch.engine.routing.internal.consistency;

/** The constants of the price of consistency. Check a change on depots and days that it was not chosen on. */
final class PriceTuning {
    /** What the usual driver at the door is worth at a dial of 0.5, as a share of a mean cell's minutes. */
    static final double KNOWN_FACE_SHARE = 0.03;

    /** What a stranger's visit today saves on later days, at that dial, as a share of the cell's usual minutes. */
    static final double LATER_SAVING_SHARE = 0.025;

    /** How much of the guess at a cell's next visitor rests on the shares of its visits. */
    static final double NEXT_VISIT_BY_SHARE = 0.3;

    /** How much of it rests on who knows the cell now. */
    static final double NEXT_VISIT_BY_LEVEL = 0.35;

    /** How much of it rests on the shares of the cells around. */
    static final double NEXT_VISIT_BY_CELLS_AROUND = 0.35;

    /** How many of the nearest cells those are. */
    static final int CELLS_AROUND = 6;

    /** The chance that a cell's driver also makes its next visit. */
    static final double RETURN_CHANCE = 0.75;

    /** The most that a learner's visit counts against a stranger's, which saves next to nothing on a slow curve. */
    static final double MOST_LEARNING_WEIGHT = 2;

    /** A visit share is taken of this many more days than were recorded, so that one visit does not give a large share. */
    static final double UNSEEN_DAYS = 3;

    /** Added to the visit share of a core cell's owner. */
    static final double OWNER_SHARE = 0.05;

    /** Added to the visit shares of the drivers whom the design's outlook expects, divided as it expects them. */
    static final double EXPECTED_SHARE = 0.6;

    /** Added for an owner who is new to a cell or back from an absence: enough to outweigh what others have learned. */
    static final double HAND_OVER_SHARE = 60;

    /** An owner who missed fewer of the visits to a cell gets it back by their ordinary share. */
    static final int LEAST_DAYS_AWAY = 2;

    private PriceTuning() {}
}
