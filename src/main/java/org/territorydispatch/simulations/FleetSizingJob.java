package org.territorydispatch.simulations;

import java.util.UUID;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.studies.FleetSizing;
import org.territorydispatch.engine.studies.Planning;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.simulations.Question.Asked;
import org.territorydispatch.simulations.Replay.Crew;

/** How many drivers a depot needs. The depot's {@code balance} and {@code minDrivers} play no part in that. */
@Component
class FleetSizingJob extends QuestionJob<FleetSizingView> {
    static final String NAME = "fleet-sizing";
    private static final int USUAL_DAYS = 60;

    private final Limits limits;

    FleetSizingJob(Parts parts) {
        super(NAME, parts);
        limits = parts.limits();
    }

    @Override
    Replay replay(Asked asked) {
        return asked.question().replay(asked.depot(), USUAL_DAYS, Crew.NEVER_NOBODY);
    }

    @Override
    int plansPerDay(StudySize size) {
        return FleetSizing.PLANS_PER_DAY;
    }

    @Override
    FleetSizingView answer(UUID id, Replay replay, Prepared prepared, Planning planning, Progress progress) {
        int mostDrivers = Math.toIntExact(limits.of(Limit.DRIVERS));
        return FleetSizingView.of(
                id,
                replay,
                prepared,
                FleetSizing.of(prepared.scenario(), replay.seed(), mostDrivers, planning, progress),
                progress.finishRequested());
    }
}
