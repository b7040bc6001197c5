package org.territorydispatch.simulations;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.territorydispatch.engine.studies.Planning;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.jobs.Job;
import org.territorydispatch.jobs.JobContext;
import org.territorydispatch.jobs.JobHandler;
import org.territorydispatch.jobs.JobKind;
import org.territorydispatch.jobs.Jobs;
import org.territorydispatch.jobs.Lane;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.simulations.Question.Asked;

/** A job that answers a question by replaying a depot's days. It writes its answer and nothing else. */
abstract class QuestionJob<A> implements JobHandler<Asked> {
    private static final double PREPARING_SHARE = 0.05;

    /** What all such jobs work with. */
    @Component
    record Parts(PastReader reader, RealScenarios scenarios, AnswerStore store, Jobs jobs, Limits limits) {}

    private final Parts parts;
    private final JobKind<Asked> kind;

    /** @param name the job's kind; with an s, the last part of its route */
    QuestionJob(String name, Parts parts) {
        this.parts = parts;
        kind = new JobKind<>(name, Lane.STUDIES, Asked.class);
    }

    abstract Replay replay(Asked asked);

    /** About how often each day is planned. */
    abstract int plansPerDay(StudySize size);

    abstract A answer(UUID id, Replay replay, Prepared prepared, Planning planning, Progress progress);

    ResponseEntity<Job> submit(String depot, @Nullable Question given, @Nullable String idempotencyKey) {
        var asked = new Asked(depot, given == null ? Question.DEFAULTS : given);
        RequestCheck.check(asked.question(), parts.limits());
        StudySize size = parts.reader().size(replay(asked));
        asked.question().effort(size.stopsPerDay()).checkTotal((long) size.days() * plansPerDay(size), parts.limits());
        // Each day's plan and levels may be kept until the end, which takes about what a run does.
        long bytes = size.bytesNeeded(size.days(), Runtime.getRuntime().availableProcessors());
        return parts.jobs().submit(kind, depot, asked, idempotencyKey, bytes);
    }

    @Override
    public JobKind<Asked> kind() {
        return kind;
    }

    @Override
    public Outcome run(Asked asked, JobContext context) {
        Replay replay = replay(asked);
        Prepared prepared = parts.scenarios()
                .prepare(replay, context.threads(), context.progress().between(0, PREPARING_SHARE));
        Planning planning = (day, options, step) -> asked.question()
                .effort(day.stops().size())
                .planning(context.threads())
                .plan(day, options, step);
        A answer = answer(
                context.id(), replay, prepared, planning, context.progress().between(PREPARING_SHARE, 1));
        return () -> {
            parts.store().add(asked.depot(), kind.name(), context.id(), answer);
            return "/api/v1/depots/%s/%ss/%s".formatted(asked.depot(), kind.name(), context.id());
        };
    }
}
