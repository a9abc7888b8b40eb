-- A library's loans; it's small
create table book (id int primary key, title text not null, lent int default 0);
create table note (body text);
\set unused 'a; b'
copy book (id, title) from stdin;
1	It's; -- all data
2	Dune
\.
create function count_loan() returns trigger language plpgsql as $body$
declare label text := 'lent;'; -- a comment; inside
begin
  if new.lent > old.lent then insert into note values (label || case when new.id = 1 then $$first$$ else 'other' end);
  elsif new.lent < 0 then raise exception 'negative: %', new.lent; end if;
  for i in 1..2 loop continue when i = 1; insert into note values (E'it\'s ' || i); end loop;
  return new;
exception when division_by_zero then return null;
end $body$;
create trigger counted after update on book for each row execute function count_loan();
create function size_of(n int) returns text language sql
begin atomic select case when n > 1 then 'many' else 'one' end; end;
create view shelf as select id, title from book;
create rule shelved as on delete to shelf do instead (insert into note values ('D:\'); delete from book where id = old.id);
do $$ begin update book set lent = 3 -/* nested /* comment; */ */-1 where id = 1; end $$;
delete from shelf where id = 2;
select title, size_of(lent), lent, 'a'
  'b', (select string_agg(body, ',' order by body) from note) from book;
