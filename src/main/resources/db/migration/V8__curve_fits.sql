create table curve_fit (
    id         uuid primary key,
    depot_id   varchar(64) not null references depot on delete cascade,
    created_at timestamptz not null,
    result     text        not null
);

create index curve_fit_by_depot on curve_fit (depot_id, created_at desc);
