alter table depot
    add column time_factor   double precision not null default 1,
    add column cut_postcodes boolean          not null default false;

-- The id of a driver or cell that was merged into another. Later uploads that use it mean the other.
create table merged_id (
    depot_id varchar(64) not null references depot on delete cascade,
    kind     text        not null,
    id       text        not null,
    into_id  text        not null,
    primary key (depot_id, kind, id)
);
