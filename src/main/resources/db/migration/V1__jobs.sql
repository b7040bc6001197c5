create table job (
    id               uuid primary key,
    kind             text not null,
    lane             text not null,
    depot            varchar(64),
    payload          text not null,
    idempotency_key  text,
    megabytes        integer not null,
    -- Depots take turns: a lane's jobs start in the order of their turn.
    turn             integer not null,
    status           text not null default 'QUEUED',
    progress         double precision not null default 0,
    finish_requested boolean not null default false,
    -- Only the worker that holds the latest attempt may write to the job.
    attempts         integer not null default 0,
    lost_attempts    integer not null default 0,
    result           text,
    error            text,
    created_at       timestamptz not null default clock_timestamp(),
    started_at       timestamptz,
    ended_at         timestamptz
);
create unique index job_idempotency on job (idempotency_key, kind, coalesce(depot, '')) where idempotency_key is not null;
create index job_unfinished on job (lane) where ended_at is null;
create index job_by_depot on job (depot, created_at);
create index job_by_age on job (created_at);

-- db-scheduler's table, once for each lane. A row's task_instance is a job's id.
create table queue_plans (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    priority             integer,
    primary key (task_name, task_instance)
);
create index on queue_plans (priority desc, execution_time);
create table queue_designs (like queue_plans including all);
create table queue_studies (like queue_plans including all);
