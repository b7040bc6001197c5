-- Each depot's address book, with the geocoder's answers in it. It holds an address's digest, not its text.
create table address (
    depot_id varchar(64) not null references depot on delete cascade,
    digest   uuid        not null,
    -- Null where the geocoder found nothing.
    lat      double precision,
    lon      double precision,
    -- Where the place came from, in the words of stop.geocode.
    geocode  text        not null,
    -- The day of the stop that gave the place, or the date of the look-up or correction.
    dated    date        not null,
    primary key (depot_id, digest)
);

-- These find the work of the two sweeps without reading the whole record.
create index stop_awaiting_geocoder on stop (day_id) where geocode in ('PENDING', 'GEOCODER_DOWN', 'NO_GEOCODER');
create index stop_with_personal_details on stop (day_id)
    where name is not null or phone is not null or note is not null or extra is not null;
