package org.territorydispatch.designs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.territorydispatch.engine.cores.BusyDayRoute;
import org.territorydispatch.engine.routing.Relief;
import org.territorydispatch.platform.Figures;

/** A route beyond the core areas, with its lasting drivers. */
@Schema(name = "BusyDayRoute", description = "A route beyond the core areas, which the busier days need")
public record BusyDayRouteView(
        @Schema(description = "Its regular driver, who has no core area")
        String driver,

        @Schema(description = "The cells that it mostly serves on those days")
        List<String> cells,

        @Schema(description = "The share of days on which it is needed")
        double share,

        @Schema(description = "Who has it on its regular driver's days off")
        List<ReliefView> relief) {

    static BusyDayRouteView of(BusyDayRoute route, List<Relief> relief) {
        return new BusyDayRouteView(
                route.driver(), route.cells(), Figures.fine(route.shareOfDays()), ReliefView.all(relief));
    }

    BusyDayRoute route() {
        return new BusyDayRoute(driver, cells, share);
    }
}
