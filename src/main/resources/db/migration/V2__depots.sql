create table depot (
    id                   varchar(64) primary key,
    name                 text,
    lat                  double precision not null,
    lon                  double precision not null,
    time_zone            text             not null,
    shift_start          time             not null,
    shift_minutes        double precision not null,
    max_overtime_minutes double precision not null,
    capacity             double precision,
    break_minutes        double precision,
    break_window_start   time,
    break_window_end     time,
    service_minutes      double precision not null,
    travel_model         text             not null,
    speed_kmh            double precision not null,
    detour_factor        double precision not null,
    learning_limit       double precision not null,
    learning_rate        double precision not null,
    forgetting_rate      double precision,
    forget_idle_cells    boolean          not null,
    driver_minutes       double precision not null,
    overtime_factor      double precision not null,
    minutes_per_km       double precision not null,
    consistency          double precision not null
);

-- Everyone the depot has known. A null in a shift column means the depot's value.
create table driver (
    id                   bigint primary key,
    depot_id             varchar(64) not null references depot on delete cascade,
    driver_id            text        not null,
    -- Null for a driver who has left the roster.
    roster_position      integer,
    name                 text,
    shift_start          time,
    shift_minutes        double precision,
    max_overtime_minutes double precision,
    capacity             double precision,
    break_minutes        double precision,
    break_window_start   time,
    break_window_end     time,
    unique (depot_id, driver_id)
);
create sequence driver_seq increment by 50;

create table cell (
    id               bigint primary key,
    depot_id         varchar(64)      not null references depot on delete cascade,
    cell_id          text             not null,
    origin           text             not null,
    lat              double precision not null,
    lon              double precision not null,
    polygon          bytea,
    mean_stops       double precision,
    std_dev_stops    double precision,
    minutes_per_stop double precision,
    unique (depot_id, cell_id)
);
create sequence cell_seq increment by 500;
