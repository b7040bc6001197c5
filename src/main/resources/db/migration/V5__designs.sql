-- Only the active flag ever changes. The figures beside the document are copies, for lists.
create table design (
    id                uuid primary key,
    depot_id          varchar(64)      not null references depot on delete cascade,
    created_at        timestamptz      not null,
    active            boolean          not null,
    origin            text             not null,
    core_area_count   integer          not null,
    objective_minutes double precision not null,
    core_share        double precision not null,
    balance           double precision not null,
    document          text             not null
);
create index design_by_depot on design (depot_id, created_at desc);
create unique index design_one_active on design (depot_id) where active;
