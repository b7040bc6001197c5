-- A day's own travel matrix, a row for each place. It goes with its day.
create table day_matrix_row (
    depot_id   varchar(64)      not null,
    date       date             not null,
    -- Position 0 is the depot, and has no stop id.
    position   integer          not null,
    stop_id    text,
    -- Where the place was when the matrix came, so that one that has moved since is noticed.
    lat        double precision not null,
    lon        double precision not null,
    -- Big-endian doubles by position; NaN for a leg that does not exist.
    minutes    bytea            not null,
    kilometres bytea,
    primary key (depot_id, date, position),
    foreign key (depot_id, date) references delivery_day (depot_id, date) on delete cascade
);
