package org.territorydispatch.depots;

import org.jspecify.annotations.Nullable;

/**
 * The fields of a shift, which a depot sets for all its drivers, and a driver for themselves. A further field of that
 * kind belongs in {@link VehicleSettings}, which needs no migration.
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
