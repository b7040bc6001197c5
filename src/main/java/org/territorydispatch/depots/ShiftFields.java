package org.territorydispatch.depots;

import org.jspecify.annotations.Nullable;

/**
 * The fields that a depot sets for all its drivers, and a driver for themselves. To add one, name it here and in the
 * two records, check it in {@link FieldChecks#shift}, and give it a column in {@link ShiftTerms}.
 */
interface ShiftFields {
    @Nullable
    String shiftStart();

    @Nullable
    Double shiftMinutes();

    @Nullable
    Double maxOvertimeMinutes();

    @Nullable
    Double capacity();

    @Nullable
    BreakSettings rest();
}
