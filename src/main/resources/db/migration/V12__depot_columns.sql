-- Which header of a depot's files is which field. Headers of one field are joined by position.
create table depot_column (
    depot_id varchar(64) not null references depot on delete cascade,
    position integer     not null,
    header   text        not null,
    field    text        not null,
    primary key (depot_id, position)
);
