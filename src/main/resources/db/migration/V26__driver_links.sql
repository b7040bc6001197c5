create table driver_link (
    id         uuid primary key,
    -- The SHA-256 of the token, which is itself never stored.
    token_hash text        not null unique,
    depot_id   varchar(64) not null references depot on delete cascade,
    date       date        not null,
    driver_id  text        not null,
    created_at timestamptz not null default clock_timestamp(),
    expires_at timestamptz not null,
    revoked_at timestamptz
);
create index driver_link_by_day on driver_link (depot_id, date, driver_id);
