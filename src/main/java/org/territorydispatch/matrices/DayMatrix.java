package org.territorydispatch.matrices;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** A matrix as it is sent and shown. One that exists is sound. A leg that does not exist is NaN here. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record DayMatrix(
        @ArraySchema(
                arraySchema =
                        @Schema(
                                description = "The stop of each row and column after the first, which is the depot",
                                requiredMode = Schema.RequiredMode.REQUIRED))
        List<String> stops,

        @ArraySchema(
                arraySchema =
                        @Schema(description = "The drivers whose own starts are the rows and columns after the stops"))
        @Nullable
        List<String> starts,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "The drivers whose own ends come after those. An end at a place that the matrix has already needs no row"))
        @Nullable
        List<String> ends,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description = "A stranger's times, as [from][to]; null where there is no such leg",
                                requiredMode = Schema.RequiredMode.REQUIRED))
        @JsonDeserialize(contentUsing = RowJson.Reader.class)
        @JsonSerialize(contentUsing = RowJson.Writer.class)
        List<double[]> minutes,

        @ArraySchema(arraySchema = @Schema(description = "Default: straight lines times the depot's detourFactor"))
        @JsonDeserialize(contentUsing = RowJson.Reader.class)
        @JsonSerialize(contentUsing = RowJson.Writer.class)
        @Nullable
        List<double[]> kilometres) {

    private static final int LONGEST_LEG = 100_000;

    DayMatrix {
        if (stops == null) {
            throw Problem.invalid("stops", "This is required. List the stop ids in the order of rows 1 and on.");
        }
        if (minutes == null) {
            throw Problem.invalid("minutes", "This is required. Give a row for the depot and then one for each stop.");
        }
        var errors = new InputErrors();
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < stops.size(); at++) {
            if (!seen.add(stops.get(at))) {
                errors.add(
                        "stops[" + at + "]", Problem.quote(stops.get(at)) + " is listed twice. List each stop once.");
            }
        }
        starts = starts == null || starts.isEmpty() ? null : starts;
        ends = ends == null || ends.isEmpty() ? null : ends;
        int own = (starts == null ? 0 : starts.size()) + (ends == null ? 0 : ends.size());
        check("minutes", minutes, stops.size(), own, errors);
        if (kilometres != null) {
            check("kilometres", kilometres, stops.size(), own, errors);
        }
        errors.throwIfAny();
    }

    private static void check(String field, List<double[]> rows, int stops, int ownPlaces, InputErrors errors) {
        int places = 1 + stops + ownPlaces;
        String needed = "Give %d: the depot first, then each of the %d stops%s."
                .formatted(places, stops, ownPlaces == 0 ? "" : ", then the %d starts and ends".formatted(ownPlaces));
        if (rows.size() != places) {
            errors.add(field, "There are %d rows. %s".formatted(rows.size(), needed));
            return;
        }
        for (int from = 0; from < rows.size() && !errors.isFull(); from++) {
            double[] row = rows.get(from);
            if (row.length != rows.size()) {
                errors.add("%s[%d]".formatted(field, from), "There are %d entries. %s".formatted(row.length, needed));
                continue;
            }
            for (int to = 0; to < row.length; to++) {
                if (row[to] < 0 || row[to] > LONGEST_LEG) {
                    errors.add(
                            "%s[%d][%d]".formatted(field, from, to),
                            "%s is out of range. Give %s from 0 to %d, or null for a leg that does not exist."
                                    .formatted(row[to], field, LONGEST_LEG));
                }
            }
        }
    }
}
