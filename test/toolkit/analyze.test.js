import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyze } from 'show-the-docs';
import { dialects } from '../support/dialects.js';

for (const dialect of dialects)
  test(`${dialect}: finds what a query reads`, async () => {
    const { tables, columns, ast, diagnostics } = await analyze('SELECT a FROM t WHERE b = 1', { dialect });
    assert.deepEqual([tables, columns.read, diagnostics], [{ read: ['t'], written: [] }, ['a', 'b'], []]);
    assert.equal(ast[0].type, 'select');
  });

for (const [sql, read, written] of [
  ['WITH c AS (SELECT a FROM s.t) SELECT a FROM c', ['s.t'], []],
  ['INSERT INTO u (k) SELECT a FROM t; DELETE FROM v', ['t'], ['u', 'v']],
  ['UPDATE t SET a = 1 FROM u WHERE u.id = t.id', ['u'], ['t']],
  ['CREATE VIEW v AS SELECT a FROM t', ['t'], ['v']],
  ['SELECT TOP 1 [a] FROM t', ['t'], []],
])
  test(sql, async () => assert.deepEqual((await analyze(sql)).tables, { read, written }));

test('finds written columns', async () => {
  assert.deepEqual((await analyze('INSERT INTO u (k) VALUES (1)')).columns.written, ['u.k']);
});

test('says where it stopped, without calling the SQL invalid, and reads the rest', async () => {
  const { tables, diagnostics } = await analyze('SELECT a FROM t;\n  LISTEN jobs', { dialect: 'postgresql' });
  assert.deepEqual(tables.read, ['t']);
  assert.deepEqual(
    diagnostics.map(({ code, line }) => [code, line]),
    [['unsupported-syntax', 2]],
  );
  assert.match(diagnostics[0].message, /may be correct/);
});

test('gives each diagnostic its column', async () => {
  const { diagnostics } = await analyze('); );\r\n  );', { dialect: 'postgresql' });
  assert.deepEqual(
    diagnostics.map(({ line, column }) => [line, column]),
    [
      [1, 1],
      [1, 4],
      [2, 3],
    ],
  );
});

test('rejects a wrong dialect', () =>
  assert.rejects(analyze('', { dialect: 'x' }), /^TypeError: dialect must be/));
