package org.territorydispatch.engine.routing.internal.consistency;

/** The constants of the price of consistency. Check a change on depots and days that it was not chosen on. */
final class PriceTuning {
    /** What the usual driver at the door is worth at a dial of 0.5, as a share of a mean cell's minutes. */
    static final double KNOWN_FACE_SHARE = 0.024;

    /** What a stranger's visit today saves on later days, as a share of the minutes that the cell usually takes. */
    static final double LATER_SAVING_SHARE = 0.03;

    /** The chance that a cell's driver also makes its next visit. */
    static final double RETURN_CHANCE = 0.75;

    /** The most that a learner's visit counts against a stranger's, which saves next to nothing on a slow curve. */
    static final double MOST_LEARNING_WEIGHT = 2;

    /** In a replan, giving a stop to another driver must save this many times a mean stop's minutes. */
    static final double MOVE_PRICE_STOPS = 1;

    /** A visit share is taken of this many more days than were recorded, so that one visit does not give a large share. */
    static final double UNSEEN_DAYS = 3;

    /** Added for good to the visit share of a core cell's owner. */
    static final double OWNER_SHARE = 0.05;

    /** Visits credited to a core cell's owner, which real visits soon outweigh. */
    static final double OWNER_VISITS = 0.1;

    /** Added for good to the visit shares of the drivers whom the design's outlook expects, divided as it expects them. */
    static final double EXPECTED_SHARE = 0.3;

    /** Visits credited to those drivers, divided likewise. */
    static final double EXPECTED_VISITS = 1;

    /** Added for an owner who is new to a cell or back from an absence: enough to outweigh what others have learned. */
    static final double HAND_OVER_SHARE = 60;

    /** An owner who missed fewer of the visits to a cell gets it back by their ordinary share. */
    static final int LEAST_DAYS_AWAY = 2;

    /** In a driver's likelihood of making a cell's next visit, the weight of their visit share. */
    static final double NEXT_VISIT_BY_SHARE = 0.3;

    /** The weight of how much of the cell they have learned. */
    static final double NEXT_VISIT_BY_LEVEL = 0.3;

    /** The weight of their mean visit share in the cells around. */
    static final double NEXT_VISIT_BY_CELLS_AROUND = 0.4;

    /** How many nearby cells count as around. */
    static final int CELLS_AROUND = 6;

    private PriceTuning() {}
}
