-- When each design came into use. It tells under which owners a day without a committed plan was driven.
create table design_activation (
    depot_id      varchar(64) not null references depot on delete cascade,
    design_id     uuid        not null,
    activated_at  timestamptz not null,
    -- The depot's last recorded day at that moment, if it had one.
    last_recorded date
);
create index design_activation_by_depot on design_activation (depot_id, activated_at);
insert into design_activation
select depot_id, id, created_at, (select max(date) from delivery_day d where d.depot_id = design.depot_id and recorded)
from design where active;

-- A deleted design stays out of sight for a while: it tells who owned a cell on the days planned with it.
alter table design add column deleted_at timestamptz;

-- The last recorded day on which the driver served a stop.
alter table driver add column last_seen date;
update driver set last_seen = seen.date
from (select d.depot_id, s.driver, max(d.date) as date
      from delivery_day d join stop s on s.day_id = d.id where d.recorded group by 1, 2) seen
where seen.depot_id = driver.depot_id and seen.driver = driver.driver_id;
