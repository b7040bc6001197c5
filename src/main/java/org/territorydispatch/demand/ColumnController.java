package org.territorydispatch.demand;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.Spelling;
import org.territorydispatch.tables.Columns;

@RestController
@RequestMapping("/api/v1/depots/{depot}/columns")
@Tag(name = "Demand")
class ColumnController {
    private static final int MOST_HEADERS = 200;
    private static final int LONGEST_HEADER = 200;
    private static final SortedSet<String> FIELDS = Columns.fields();

    private final Depots depots;
    private final DepotColumns columns;

    ColumnController(Depots depots, DepotColumns columns) {
        this.depots = depots;
        this.columns = columns;
    }

    @PutMapping
    @Operation(
            summary = "Say which header of the depot's files is which field",
            description = "Replaces what was said before, and holds for every later upload that has such a header and"
                    + " such a field. Several headers for name, address, phone or note are joined in this order.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content =
                    @Content(
                            examples =
                                    @ExampleObject(
                                            "{\"dst_lat\": \"lat\", \"dst_lng\": \"lon\", \"Ship To\": \"address\"}")))
    Map<String, String> putColumns(
            @PathVariable String depot, @RequestBody Map<String, @Nullable String> fieldByHeader) {
        String id = depots.get(depot).id();
        Map<String, String> checked = checked(fieldByHeader);
        columns.replace(id, checked);
        return checked;
    }

    @GetMapping
    @Operation(summary = "Read which header of the depot's files is which field")
    Map<String, String> getColumns(@PathVariable String depot) {
        return columns.of(depots.get(depot).id());
    }

    private static Map<String, String> checked(Map<String, @Nullable String> fieldByHeader) {
        if (fieldByHeader.size() > MOST_HEADERS) {
            throw Problem.invalid(
                    "body", "This names %d headers. Name at most %d.".formatted(fieldByHeader.size(), MOST_HEADERS));
        }
        var errors = new InputErrors();
        var checked = new LinkedHashMap<String, String>();
        fieldByHeader.forEach((header, field) -> {
            String where = Problem.quote(header);
            if (header.isBlank()
                    || header.length() > LONGEST_HEADER
                    || header.codePoints().anyMatch(ColumnController::isUnstorable)) {
                errors.add(where, "This is no header. Give 1 to %d printable characters.".formatted(LONGEST_HEADER));
            } else if (field == null || !(FIELDS.contains(field) || isAmount(field))) {
                errors.add(
                        where,
                        "%s is no field.%s Give the header, then the field, as in {\"dst_lat\": \"lat\"}. The fields are %s."
                                .formatted(
                                        Problem.quote(field),
                                        Spelling.suggestion(String.valueOf(field), FIELDS),
                                        String.join(", ", FIELDS)));
            } else {
                checked.put(header, field);
            }
        });
        errors.throwIfAny();
        return checked;
    }

    private static boolean isAmount(String field) {
        return Columns.isAmount(field)
                && field.length() <= LONGEST_HEADER
                && field.codePoints().noneMatch(ColumnController::isUnstorable);
    }

    private static boolean isUnstorable(int character) {
        return character == 0 || Character.getType(character) == Character.SURROGATE;
    }
}
