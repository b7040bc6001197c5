-- The results of fleet sizings and absence costs.
create table answer (
    id         uuid primary key,
    depot_id   varchar(64) not null references depot on delete cascade,
    question   varchar(32) not null,
    created_at timestamptz not null,
    result     text        not null
);

create index answer_by_depot on answer (depot_id, question, created_at desc);
create index answer_by_age on answer (created_at);
