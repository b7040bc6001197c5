package org.territorydispatch.plans;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** "Why this driver?" */
@RestController
@Tag(name = "Plans")
class CellExplanationController {
    private final CellExplanations explanations;

    CellExplanationController(CellExplanations explanations) {
        this.explanations = explanations;
    }

    @GetMapping("/api/v1/depots/{depot}/plans/{id}/why")
    @Operation(
            summary = "Explain who has a cell, and why",
            description =
                    "Also prices the next best drivers, as a move of the cell to each would. Nothing is stored. 404 if no route has a stop in the cell, and 409 if the day's stops have changed since the plan was made.")
    CellExplanation explainCell(
            @PathVariable String depot,
            @Parameter(description = PlanController.ID) @PathVariable String id,
            @Parameter(description = "A cell with a stop on one of the plan's routes", example = "A1") @RequestParam
                    String cell) {
        return explanations.explain(depot, id, cell);
    }
}
