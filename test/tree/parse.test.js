import assert from 'node:assert/strict';
import { test } from 'node:test';
import { extractSubqueries, parse } from 'show-the-docs/sql';
import { treeProperties } from '../fuzz/format-properties.js';
import { dialects } from '../support/dialects.js';
import { createRandom } from '../support/random.js';
import { soup } from '../support/soup.js';

/** The tree as nested brackets, without its white space. */
function outline({ kind, children, text }) {
  const inside = children.filter((child) => child.kind !== 'whitespace').map(outline);
  return children.length ? `${kind}[${inside.join(' ')}]` : text;
}

for (const [sql, expected] of [
  ['select a, 1 from t;', 'statement[clause[select list[name[a] , 1]] clause[from name[t]] ;]'],
  ['select f(a) + 1 as b', 'statement[clause[select expression[call[f bracket[( name[a] )]] + 1 as b]]]'],
  ['select (select 1)', 'statement[clause[select subquery[( clause[select 1] )]]]'],
  ['select case when a then 1 end', 'statement[clause[select case[case clause[when name[a] then 1] end]]]'],
  ['begin a := 1; end;', 'statement[block[begin statement[name[a] := 1 ;] end ;]]'],
  ['select (1 /* a */', 'statement[clause[select expression[( 1]] /* a */]'],
])
  test(`the tree of ${sql}`, () => assert.equal(outline(parse(sql)[0]), expected));

test('statements have their type and range, and keep what follows them', () => {
  const trees = parse('-- a\nwith b as (select 1) delete from c;\nGO\ncreate table d (e int)');
  assert.deepEqual(
    trees.map(({ type, start, end }) => [type, start, end]),
    [
      ['DELETE', 0, 44],
      ['CREATE TABLE', 44, 66],
    ],
  );
});

test('the trees of a large script, which are made on demand, are the same', () => {
  const script = 'select 1;\nDELIMITER //\nselect 2//\ncreate procedure p() begin select 3; end//\n';
  const large = parse(`${script}/*${'a'.repeat(2 ** 20)}*/ select 4`);
  assert.deepEqual(large.slice(0, 3).map(outline), parse(script).map(outline));
  assert.equal(large[0].children, large[0].children);
});

test('names have their parts and aliases, without quotes', () => {
  const [tree] = parse('select t."a ""b" c, d from s.[e f] as t join u on t.g = 1');
  assert.deepEqual(
    tree.findAll('name').map(({ qualifier, name, alias }) => [qualifier, name, alias]),
    [
      ['t', 'a "b', 'c'],
      [undefined, 'd', undefined],
      ['s', 'e f', 't'],
      [undefined, 'u', undefined],
      ['t', 'g', undefined],
    ],
  );
});

test('clauses have their keywords, and nodes their parents', () => {
  const [tree] = parse('select distinct on (a) b from t left  outer join u using (c) group by 1');
  const clauses = tree.findAll('clause');
  assert.deepEqual(
    clauses.map(({ keyword }) => keyword),
    ['SELECT DISTINCT ON', 'FROM', 'LEFT OUTER JOIN', 'GROUP BY'],
  );
  assert.ok(clauses.every(({ parent }) => parent === tree));
});

test('a routine holds its blocks and statements', () => {
  const [tree] = parse('create procedure p() begin if a then update t set b = 1; end if; end', {
    dialect: 'mysql',
  });
  assert.deepEqual(
    tree.findAll('block').map(({ keyword }) => keyword),
    ['CREATE', 'BEGIN', 'IF'],
  );
  assert.deepEqual(
    tree.findAll('statement').map(({ type }) => type),
    ['CREATE PROCEDURE', 'BEGIN', 'IF', 'UPDATE'],
  );
});

for (const [what, sql, expected] of [
  ['none', 'select (1 + 2), f(a)', ['select (1 + 2), f(a)']],
  [
    'any depth and case',
    'Select a From (SELECT b FROM (select 1) x) y Where c In ( select 2 )',
    [
      'Select a From <subquery> y Where c In <subquery>',
      'SELECT b FROM <subquery> x',
      'select 1',
      'select 2',
    ],
  ],
  [
    'CTEs',
    'with a as (with b as (select 1) select 2) select 3',
    ['with a as <subquery> select 3', 'with b as <subquery> select 2', 'select 1'],
  ],
  [
    'a union',
    'select ((select 1) union select 2)',
    ['select <subquery>', '<subquery> union select 2', 'select 1'],
  ],
  ['strings and comments', "select '(select 1)' /* (select 2) */", ["select '(select 1)' /* (select 2) */"]],
  ['a call', 'select array(select 1); select 2', ['select array<subquery>;', 'select 1', 'select 2']],
])
  test(`extractSubqueries: ${what}`, () => assert.deepEqual(extractSubqueries(sql), expected));

test('extractSubqueries gives ranges on request', () => {
  assert.deepEqual(extractSubqueries(' select ( select 1 )', { ranges: true }), [
    { text: 'select <subquery>', start: 1, end: 20, depth: 0 },
    { text: 'select 1', start: 10, end: 18, depth: 1 },
  ]);
});

for (const [name, property] of Object.entries(treeProperties))
  test(name, () => {
    const random = createRandom(3);
    for (let round = 0; round < 1500; round++)
      property(soup(random), { dialect: random.pick(dialects) }, random);
  });
