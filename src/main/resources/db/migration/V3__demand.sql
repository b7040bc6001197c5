create table delivery_day (
    id            bigint primary key,
    depot_id      varchar(64) not null references depot on delete cascade,
    date          date        not null,
    recorded      boolean     not null,
    stop_count    integer     not null,
    -- From one sequence, so that a day deleted and sent again never repeats a version.
    stops_version bigint      not null,
    unique (depot_id, date)
);
create sequence delivery_day_seq increment by 50;
create sequence stops_version_seq;

create table stop (
    day_id              bigint           not null references delivery_day on delete cascade,
    position            integer          not null,
    id                  text             not null,
    lat                 double precision not null,
    lon                 double precision not null,
    -- The cell that the user gave, and the cell that the stop is in now.
    named_cell          text,
    cell                text,
    -- Null means the depot's value.
    service_minutes     double precision,
    size                double precision not null,
    -- Clock times in the depot's zone, as seconds of the day.
    window_start_second integer,
    window_end_second   integer,
    priority            integer          not null,
    driver              text,
    served_at           timestamptz,
    -- Whether actuals gave the driver, or said that nobody came. A plan never overrides that.
    actual              boolean          not null,
    primary key (day_id, position)
);
-- Finds the stops that go back to a cell when its name returns, without reading the whole record.
create index stop_displaced on stop (named_cell) where named_cell is not null and cell is distinct from named_cell;
