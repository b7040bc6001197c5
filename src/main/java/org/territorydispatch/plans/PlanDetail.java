package org.territorydispatch.plans;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.plans.PlanView.Cover;
import org.territorydispatch.plans.PlanView.LimitPassed;
import org.territorydispatch.plans.PlanView.UnassignedStop;
import org.territorydispatch.platform.Warning;

/** The large part of a plan. It is stored as JSON, so a field added later must be nullable. */
record PlanDetail(
        Point depotLocation,
        List<RouteView> routes,
        List<UnassignedStop> unassigned,
        List<String> splitCells,
        List<LimitPassed> violations,
        List<Cover> covers,
        @Nullable PlanChanges changes,
        List<Warning> warnings) {}
