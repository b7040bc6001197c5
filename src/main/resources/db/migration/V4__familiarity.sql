-- Pmat after all recorded days: only the levels under 1.
create table familiarity_level (
    id       bigint primary key,
    depot_id varchar(64)      not null references depot on delete cascade,
    cell     text             not null,
    driver   text             not null,
    level    double precision not null,
    unique (depot_id, cell, driver)
);
create sequence familiarity_level_seq increment by 500;

-- Pmat as it stood before a recorded day, as three arrays of equal length.
create table familiarity_checkpoint (
    depot_id varchar(64)        not null references depot on delete cascade,
    date     date               not null,
    cells    text[]             not null,
    drivers  text[]             not null,
    levels   double precision[] not null,
    primary key (depot_id, date)
);
