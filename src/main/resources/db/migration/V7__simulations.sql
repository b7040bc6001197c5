create table simulation (
    id         uuid primary key,
    -- Null for a generated depot.
    depot_id   varchar(64) references depot on delete cascade,
    created_at timestamptz not null,
    listing    text        not null,
    result     text        not null
);
create index simulation_by_depot on simulation (depot_id, created_at);
create index simulation_by_age on simulation (created_at);
