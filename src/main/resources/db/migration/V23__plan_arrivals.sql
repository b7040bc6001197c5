-- When a plan that was committed reaches its stops, so that the usual hours and the report need not read whole plans.
-- Times are seconds since 1970.
create table plan_arrivals (
    plan_id      uuid primary key references plan on delete cascade,
    stops        text[]   not null,
    stop_seconds bigint[] not null,
    -- The cells as the plan knew them, each with the mean arrival at its stops.
    cells        text[]   not null,
    cell_seconds bigint[] not null
);

insert into plan_arrivals
select plan.id, arrivals.*
from plan, lateral (
    with call as (
        select stop ->> 'id' as id, stop ->> 'cell' as cell, extract(epoch from (stop ->> 'arrival')::timestamptz) as seconds
        from json_array_elements(plan.detail::json -> 'routes') route, json_array_elements(route -> 'stops') stop
    ), cell as (
        select cell as id, avg(seconds) as seconds from call where cell is not null group by cell
    )
    select array(select id from call order by id), array(select seconds::bigint from call order by id),
           array(select id from cell order by id), array(select seconds::bigint from cell order by id)
) arrivals
where plan.status = 'COMMITTED';
