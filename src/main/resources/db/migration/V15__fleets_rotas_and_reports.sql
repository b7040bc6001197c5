-- The text columns vehicle, calendar and needs hold JSON in the API's own names, and are null where nothing is set.
alter table depot
    add column vehicle              text,
    add column max_late_minutes     double precision not null default 0,
    add column late_factor          double precision not null default 2,
    add column split_cell_minutes   double precision,
    add column parking_minutes      double precision not null default 0,
    add column leave_at_shift_start boolean          not null default false,
    add column balance              double precision not null default 0,
    add column min_drivers          integer,
    -- Null follows the service's default.
    add column hour_consistency     double precision,
    add column slack_minutes        double precision not null default 0;

alter table driver
    add column vehicle  text,
    add column calendar text;

alter table delivery_day add column indexed boolean not null default false;
alter table stop
    add column needs         text,
    add column status        text,
    add column reason        text,
    -- A copy of day_id, once a single report has made the day indexed. Only such stops are in the two indexes,
    -- so imports pay for neither. A query by this column cannot be planned as a scan of the day by the primary key.
    add column report_day_id bigint;
create index stop_by_id on stop (id, report_day_id) where report_day_id is not null;
create index stop_by_cell on stop (cell, report_day_id) where report_day_id is not null and cell is not null;

-- Where a failed or left-over stop went, so that it is carried over once.
create table carried_stop (
    day_id    bigint not null references delivery_day on delete cascade,
    id        text   not null,
    to_day_id bigint not null references delivery_day on delete cascade,
    to_id     text   not null,
    primary key (day_id, id)
);
create index carried_stop_by_target on carried_stop (to_day_id);

-- A row for a driver's own place has no stop id, and names the driver in one of these.
alter table day_matrix_row
    add column start_of text,
    add column end_of   text;
