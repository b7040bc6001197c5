-- There is no foreign key to the depot, whose check would make a writer wait for the depot's lock.
create table event (
    serial      bigserial primary key,
    -- The place in the feed. Null until the event has been committed and numbered.
    id          bigint,
    depot_id    varchar(64),
    type        text        not null,
    happened_at timestamptz not null default clock_timestamp(),
    data        text        not null
);
create unique index event_by_id on event (id) where id is not null;
create index event_by_depot on event (depot_id, id);
create index event_unnumbered on event (serial) where id is null;

-- At most one row, made on first use. Whoever numbers or removes events locks it first.
create table event_counter (
    single  boolean primary key default true check (single),
    last_id bigint not null
);

-- The latest event of each depot that was cleared for its age. An empty id stands for the events of no depot.
create table event_cleared (
    depot_id varchar(64) primary key,
    last_id  bigint not null
);

-- At most one row, made when an instance first starts with a webhook.
create table webhook_receiver (
    single         boolean primary key default true check (single),
    last_queued_id bigint not null,
    paused_until   timestamptz,
    -- The SHA-256 of the URL that answered 410. The URL itself may hold a secret.
    gone_url_hash  text
);

-- db-scheduler's table. A row's task_instance is an event's id.
create table queue_webhooks (like queue_plans including all);
