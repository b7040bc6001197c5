package org.territorydispatch.engine.fitting;

import java.util.List;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/**
 * One driver's usable gaps on one day.
 *
 * @param day the recorded day's index
 */
record TimedRoute(int day, Driver driver, List<TimedGap> gaps) {

    /**
     * The time between two scans, and all that the cost function would know of it.
     *
     * @param serviced the stop whose service the gap holds
     * @param ownService whether that stop gave its own minutes, which no fit changes
     * @param serviceScale what the driver's level and their own settings make of a stranger's minute; so is {@code legScale}
     * @param legMinutes by the travel model, with the depot's present settings
     * @param hour of the day, in which the gap began
     */
    record TimedGap(
            Stop serviced,
            boolean ownService,
            double serviceScale,
            double legScale,
            double legMinutes,
            double parkingMinutes,
            int hour,
            double minutes) {

        /** At a pace of 1, without parking. */
        double workMinutes(TimeModel model) {
            double service =
                    ownService ? serviced.serviceMinutes() : model.service().at(serviced);
            return serviceScale * service + legScale * model.legs().minutes(legMinutes);
        }
    }

    RouteSum under(TimeModel model) {
        double pace = model.paces().of(driver);
        RouteSum sum = RouteSum.EMPTY;
        for (TimedGap gap : gaps) {
            sum = sum.plus(gap.minutes(), pace * gap.workMinutes(model) + gap.parkingMinutes());
        }
        return sum;
    }

    /** Under the depot's settings, with no fit. */
    RouteSum asSet() {
        RouteSum sum = RouteSum.EMPTY;
        for (TimedGap gap : gaps) {
            double work = gap.serviceScale() * gap.serviced().serviceMinutes() + gap.legScale() * gap.legMinutes();
            sum = sum.plus(gap.minutes(), work + gap.parkingMinutes());
        }
        return sum;
    }
}
