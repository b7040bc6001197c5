-- A plan is a document that never changes, so its parts are kept as JSON. Lists and reports read the small ones only.
create table plan (
    id            uuid primary key,
    depot_id      varchar(64) not null references depot on delete cascade,
    date          date        not null,
    status        text        not null,
    -- The version of the day's stops that the plan was made for.
    stops_version bigint      not null,
    created_at    timestamptz not null,
    committed_at  timestamptz,
    origin        text        not null,
    summary       text        not null,
    visits        text        not null,
    detail        text        not null
);
create unique index plan_committed on plan (depot_id, date) where status = 'COMMITTED';
create index plan_by_day on plan (depot_id, date, created_at);
create index plan_drafts on plan (created_at) where status = 'DRAFT';
