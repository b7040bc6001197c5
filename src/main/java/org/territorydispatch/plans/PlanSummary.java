package org.territorydispatch.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.routing.Plan;
import org.territorydispatch.engine.routing.Route;
import org.territorydispatch.platform.Figures;

/** A plan's totals, and what familiarity does for it. Shares are of the stops served, from 0 to 1. */
public record PlanSummary(
        int drivers,
        @Schema(description = "Stops served") int stops,
        @Schema(description = "Stops left out") int unassigned,
        double durationMinutes,
        double distanceKm,
        double overtimeMinutes,
        double waitingMinutes,

        @Schema(description = "The duration plus the depot's prices for drivers, overtime and distance")
        double costMinutes,

        @Schema(description = "The share served by a driver whose level in the cell is under 1")
        double familiarShare,

        @Schema(description = "The share served by the driver whose core area holds the cell; null without a design")
        @Nullable
        Double coreDriverShare,

        @Schema(description = "How much longer strangers would take on the same routes")
        double minutesSavedByFamiliarity,

        @Schema(description = "The duration of the shortest route; 0 without routes")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double shortestMinutes,

        @Schema(description = "The duration of the longest route. Plans of the first release have neither figure")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double longestMinutes) {

    @JsonCreator
    public PlanSummary {}

    public PlanSummary(
            int drivers,
            int stops,
            int unassigned,
            double durationMinutes,
            double distanceKm,
            double overtimeMinutes,
            double waitingMinutes,
            double costMinutes,
            double familiarShare,
            @Nullable Double coreDriverShare,
            double minutesSavedByFamiliarity) {
        this(
                drivers,
                stops,
                unassigned,
                durationMinutes,
                distanceKm,
                overtimeMinutes,
                waitingMinutes,
                costMinutes,
                familiarShare,
                coreDriverShare,
                minutesSavedByFamiliarity,
                null,
                null);
    }

    static PlanSummary of(Plan plan, List<RouteView> views, int unassigned, DayFacts facts) {
        Map<String, String> owners = facts.coreOwners();
        int served = 0;
        int familiar = 0;
        int inOwnCore = 0;
        for (Route route : plan.routes()) {
            for (Route.Call call : route.calls()) {
                String cell = call.stop().cell();
                served++;
                familiar += call.level() < 1 ? 1 : 0;
                inOwnCore += cell != null && route.driver().id().equals(owners.get(cell)) ? 1 : 0;
            }
        }
        double whole = Math.max(1, served);
        return new PlanSummary(
                plan.routes().size(),
                served,
                unassigned,
                Figures.amount(plan.durationMinutes()),
                Figures.amount(plan.distanceKm()),
                Figures.amount(plan.overtimeMinutes()),
                Figures.amount(plan.routes().stream()
                        .mapToDouble(Route::waitingMinutes)
                        .sum()),
                Figures.amount(plan.cost()),
                Figures.fine(familiar / whole),
                facts.design() == null ? null : Figures.fine(inOwnCore / whole),
                Figures.amount(views.stream()
                        .mapToDouble(RouteView::minutesSavedByFamiliarity)
                        .sum()),
                views.stream().mapToDouble(RouteView::durationMinutes).min().orElse(0),
                views.stream().mapToDouble(RouteView::durationMinutes).max().orElse(0));
    }
}
