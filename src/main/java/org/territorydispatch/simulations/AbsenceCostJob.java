package org.territorydispatch.simulations;

import java.util.UUID;
import org.springframework.stereotype.Component;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.engine.studies.AbsenceCosts;
import org.territorydispatch.engine.studies.Planning;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.simulations.Question.Asked;
import org.territorydispatch.simulations.Replay.Crew;

/** Whose absence costs a depot most. */
@Component
class AbsenceCostJob extends QuestionJob<AbsenceCostsView> {
    static final String NAME = "absence-cost";
    private static final int USUAL_DAYS = 5;

    private final Rosters rosters;

    AbsenceCostJob(Parts parts, Rosters rosters) {
        super(NAME, parts);
        this.rosters = rosters;
    }

    @Override
    Replay replay(Asked asked) {
        return asked.question().replay(asked.depot(), USUAL_DAYS, Crew.BY_CALENDAR);
    }

    @Override
    int plansPerDay(StudySize size) {
        return AbsenceCosts.SETTLING_PLANS + size.drivers();
    }

    @Override
    AbsenceCostsView answer(UUID id, Replay replay, Prepared prepared, Planning planning, Progress progress) {
        AbsenceCosts.Ranking ranking = AbsenceCosts.rank(
                prepared.scenario(),
                replay.seed(),
                (day, options, step) -> planning.plan(day, prepared.asTheDepotPlans(options), step),
                progress);
        return AbsenceCostsView.of(id, replay, prepared, ranking, rosters.names(replay.depot()));
    }
}
