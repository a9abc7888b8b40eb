-- A library's loans; it's small
create table book (id integer primary key, [title;] text, lent int default 0);
create table note (body text);
create trigger counted after update on book when new.lent > 0
begin
  insert into note values (case when new.id = 1 then 'first' else 'other' end); -- a comment; inside
  insert into note select 'D:\';
end;
insert into book (id, "title;") values (1, 'It''s; -- all data');
update book set lent = 3 -/* comment; */-1;
select [title;], lent, (select group_concat(body) from note) from book;
