alter table stop
    add column name    text,
    add column address text,
    add column phone   text,
    add column note    text,
    -- A JSON object. As text it keeps the order of its keys.
    add column extra   text,
    -- How the address was looked up, or why it has no place. Null for a stop that came with coordinates.
    add column geocode text,
    alter column lat drop not null,
    alter column lon drop not null;
