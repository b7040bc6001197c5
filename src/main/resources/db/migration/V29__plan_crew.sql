-- The drivers to whom a plan gives a route because their calendar had them at work, as a JSON list.
alter table plan add column crew text not null default '[]';

update plan
set crew = (select coalesce(json_agg(route -> 'driver'), '[]')::text
            from json_array_elements(detail::json -> 'routes') route
            where not jsonb_exists(coalesce(origin::jsonb -> 'presentDrivers', '[]'), route ->> 'driver'));
