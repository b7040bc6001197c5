package org.territorydispatch.demand;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of the uploads, as the OpenAPI document shows them. {@link StopTable} and {@link Actuals} read them. */
final class RowSchemas {
    record StopFields(
            @Schema(description = "Default: the row's number. Rows with the same id and place are parcels for one stop")
            @Nullable
            String id,

            @Schema(description = "Required, unless the stop has an address and no coordinates") @Nullable
            Double lat,

            @Nullable Double lon,

            @Schema(
                    description =
                            "An unknown id makes a new cell. Default: the polygon that holds the stop, else the nearest cell")
            @Nullable
            String cell,

            @Schema(description = "Default: the depot's", minimum = "0", maximum = "1440") @Nullable
            Double serviceMinutes,

            @Schema(
                    description = "What is delivered. The default is 0 where something is collected",
                    defaultValue = "1",
                    minimum = "0")
            @Nullable
            Double size,

            @Schema(description = "Service starts no earlier", example = "09:00") @Nullable
            String windowStart,

            @Schema(description = "Service starts no later", example = "12:00") @Nullable
            String windowEnd,

            @Schema(
                    description = "When the fleet is short, higher is served first",
                    defaultValue = "0",
                    minimum = "0",
                    maximum = "100")
            @Nullable
            Integer priority,

            @JsonUnwrapped StopNeeds needs,

            @Schema(description = "Who gets it", maxLength = StopDetails.LONGEST_TEXT) @Nullable
            String name,

            @Schema(description = "Looked up if the stop has no coordinates", maxLength = StopDetails.LONGEST_TEXT)
            @Nullable
            String address,

            @Schema(maxLength = StopDetails.LONGEST_TEXT) @Nullable
            String phone,

            @Schema(description = "For the driver", maxLength = StopDetails.LONGEST_TEXT) @Nullable
            String note,

            @Schema(
                    description = "Your own data, handed back untouched. In a table, the columns extra:KEY",
                    maxProperties = StopDetails.MOST_EXTRA_KEYS)
            @Nullable
            Map<String, String> extra) {}

    record HistoryFields(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED)
            LocalDate date,

            @JsonUnwrapped StopFields stop,

            @Schema(description = "Who served it; a new driver joins the roster") @Nullable
            String driver,

            @Schema(description = "A clock time, or a date and time with or without an offset") @Nullable
            String servedAt) {}

    record ActualFields(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED)
            String id,

            @Schema(
                    description =
                            "Who served it; null means that nobody did. Left out, it is the committed plan's driver")
            @Nullable
            String driver,

            @Schema(description = "A clock time, or a date and time with or without an offset") @Nullable
            String servedAt,

            @Schema(
                    description =
                            "A failed stop is a visit all the same. Of two different statuses, that with the later servedAt holds")
            @Nullable
            DeliveryStatus status,

            @Schema(description = "Such as why it failed", maxLength = StopReport.LONGEST_REASON) @Nullable
            String reason) {}

    private RowSchemas() {}
}
