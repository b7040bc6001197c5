create table time_fit (
    id             uuid primary key,
    depot_id       varchar(64) not null references depot on delete cascade,
    created_at     timestamptz not null,
    active         boolean     not null,
    -- Whether the depot has had new cells since, in which the fit's cell ids mean nothing.
    cells_replaced boolean     not null,
    result         text        not null,
    -- Null where there were too few scans.
    model          text
);

create index time_fit_by_depot on time_fit (depot_id, created_at desc);
create unique index one_active_time_fit on time_fit (depot_id) where active;
