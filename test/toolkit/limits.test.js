import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import * as toolkit from 'show-the-docs/sql';

const { LimitError } = toolkit;
const treeReaders = ['format', 'parse', 'validate', 'extractSubqueries'];
const functions = [
  ...treeReaders,
  'tokenize',
  'highlight',
  'compress',
  'removeComments',
  'splitQuery',
  'splitStatements',
  'anonymize',
];
const isLimit = (limit) => (error) =>
  error instanceof LimitError && error.limit === limit && error.message.includes(limit);

test('every function refuses text past the size limit', () => {
  const sql = ' '.repeat(80 * 2 ** 20 + 1);
  for (const name of functions) assert.throws(() => toolkit[name](sql), isLimit('size'), name);
});

for (const [what, open, middle, close] of [
  ['brackets', '(', '1', ')'],
  ['subqueries', 'SELECT * FROM (', 'SELECT 1', ') t'],
  ['CASE', 'CASE WHEN a THEN ', '1', ' END'],
  ['blocks', 'BEGIN ', 'SELECT 1;', ' END;'],
]) {
  const nested = (depth) => open.repeat(depth) + middle + close.repeat(depth);

  test(`500 levels of ${what} are within the limit`, () => {
    for (const name of functions) assert.ok(toolkit[name](nested(500)), name);
    assert.deepEqual(toolkit.validate(nested(500)), []);
  });

  test(`50,000 levels of ${what} are a LimitError to what reads the tree, and nothing to the rest`, () => {
    const sql = nested(50_000);
    for (const name of functions)
      if (treeReaders.includes(name)) assert.throws(() => toolkit[name](sql), isLimit('nesting'), name);
      else assert.ok(toolkit[name](sql).length, name);
  });
}

test('a result too long for a string is a LimitError', () => {
  const options = { markup: { number: ['<'.repeat(2 ** 20), ''] } };
  assert.throws(() => toolkit.format('SELECT 1;'.repeat(600), options), isLimit('outputSize'));
});

test('a limit is met within a small heap', () => {
  const script = `import { format } from 'show-the-docs/sql';
    try { format('('.repeat(2 ** 25)); } catch (error) { console.log(error.limit); }`;
  const output = execFileSync(process.execPath, [
    '--max-old-space-size=128',
    '--input-type=module',
    '-e',
    script,
  ]);
  assert.equal(String(output), 'nesting\n');
});

test("one entry point's errors and dialects work with another's", async () => {
  const main = await import('show-the-docs');
  assert.throws(() => main.format('('.repeat(1000)), LimitError);
  assert.equal(
    main.format('select a zorder by b', { dialect: toolkit.defineDialect({ keywords: ['zorder by'] }) }),
    'SELECT a\nZORDER BY b',
  );
});
