# A library's loans; it's small
USE work
create table book (id int primary key, `title;` text, lent int default 0);
create table note (body text);
insert into book (id, `title;`) values (1, 'It\'s; -- all data'), (2, "Dune;");
DELIMITER $$
create procedure lend(in times int)
outer_loop: begin
  declare continue handler for not found begin end; -- a comment; inside
  while times > 0 do
    update book set lent = lent--2 where id = 1; set times = times - 1;
  end while;
  repeat set times = times + 1; until times > 1 end repeat;
  case times when 2 then leave outer_loop; else delete from book; end case;
end outer_loop$$
DELIMITER ;
create trigger counted after update on book for each row
  if new.lent > 2 then insert into note values (if(new.id = 1, 'first', 'other')); end if;
create function size_of(n int) returns text deterministic
begin return case when n > 1 then 'many' else 'one' end; end;
/*!50003 insert into note values ('hinted') */;
if (select count(*) from book) = 2 then call lend(2); delete from book where id = 2; end if;
select `title;`, size_of(lent), lent, (select group_concat(body order by body) from note) from book;
