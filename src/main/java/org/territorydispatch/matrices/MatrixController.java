package org.territorydispatch.matrices;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.territorydispatch.matrices.Matrices.MatrixReceipt;

@RestController
@RequestMapping("/api/v1/depots/{depot}/days/{date}/matrix")
@Tag(name = "Demand")
class MatrixController {
    private static final String EXAMPLE = """
            {"stops": ["s1", "s2", "s3", "s4", "s5", "s6"],
             "minutes": [[0,    9.5,  10,   9,    10,   9,    11],
                         [10,   0,    2.5,  15,   17,   17.5, 18],
                         [10.5, 3,    0,    14,   16,   18.5, 19.5],
                         [9.5,  15.5, 14,   0,    3,    15.5, 18],
                         [10,   17,   16,   2.5,  0,    15,   18],
                         [9,    18,   18,   16,   15,   0,    3],
                         [11.5, 18,   null, 18.5, 17.5, 3.5,  0]]}""";

    private final Matrices matrices;

    MatrixController(Matrices matrices) {
        this.matrices = matrices;
    }

    @PutMapping
    @Operation(
            summary = "Give a day its own travel matrix",
            description = "For times from another routing provider. Send the day's stops first. The day's plans then"
                    + " use this matrix instead of the depot's travel model.")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(EXAMPLE)))
    MatrixReceipt putMatrix(@PathVariable String depot, @PathVariable LocalDate date, @RequestBody DayMatrix matrix) {
        return matrices.put(depot, date, matrix);
    }

    @GetMapping
    @Operation(summary = "Read a day's own travel matrix")
    DayMatrix getMatrix(@PathVariable String depot, @PathVariable LocalDate date) {
        return matrices.get(depot, date);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Remove a day's own travel matrix",
            description = "New plans use the depot's travel model again. Those already made keep their times.")
    void deleteMatrix(@PathVariable String depot, @PathVariable LocalDate date) {
        matrices.delete(depot, date);
    }
}
