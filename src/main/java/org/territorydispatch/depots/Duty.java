package org.territorydispatch.depots;

/** What a driver's calendar says of a date. */
public enum Duty {
    ON_DUTY,
    /** Not one of their workdays. */
    DAY_OFF,
    /** A workday within one of their absences. */
    ABSENT,
    /** Before their first day, or after their last. */
    NOT_EMPLOYED
}
