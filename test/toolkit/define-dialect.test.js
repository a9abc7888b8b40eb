import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compress, defineDialect, splitQuery, tokenize } from 'show-the-docs/sql';

const kinds = (sql, dialect) =>
  tokenize(sql, { dialect })
    .filter(({ kind }) => kind !== 'whitespace')
    .map(({ kind, text }) => `${kind}:${text}`);

test('adds keywords and phrases, and leaves the parent alone', () => {
  const dialect = defineDialect({ keywords: ['ZORDER BY', 'bar'] });
  assert.deepEqual(kinds('zorder\nby bar zorder bye', dialect), [
    'keyword:zorder\nby',
    'keyword:bar',
    'identifier:zorder',
    'identifier:bye',
  ]);
  assert.deepEqual(kinds('bar'), ['identifier:bar']);
});

test('removes words and phrases', () => {
  const parent = defineDialect({ keywords: ['zorder by'] });
  const dialect = defineDialect({
    extends: parent,
    keywords: { remove: ['SELECT', 'ZORDER BY'] },
    types: { add: ['ltree'], remove: ['int'] },
  });
  assert.deepEqual(kinds('select zorder by int ltree', dialect), [
    'identifier:select',
    'identifier:zorder',
    'keyword:by',
    'identifier:int',
    'type:ltree',
  ]);
});

test('adds functions', () => {
  assert.deepEqual(kinds('blend (', defineDialect({ functions: ['blend'] })), [
    'function:blend',
    'punctuation:(',
  ]);
});

test('token rules come before the built-in ones, in every function', () => {
  const dialect = defineDialect({
    extends: 'postgres',
    tokenRules: [
      { pattern: /<%[^]*?%>/g, kind: 'template' },
      { pattern: /;;.*/, kind: 'comment' },
    ],
  });
  assert.deepEqual(splitQuery('SELECT <% a; b %>; SELECT 2', { dialect }), [
    'SELECT <% a; b %>;',
    'SELECT 2',
  ]);
  assert.equal(compress("SELECT a ;; it's\n, <%  %>", { dialect }), 'SELECT a , <%  %>');
});

test('starts from nothing', () => {
  assert.deepEqual(kinds('select find', defineDialect({ extends: null, keywords: ['find'] })), [
    'identifier:select',
    'keyword:find',
  ]);
});

test('refuses a wrong definition', () => {
  assert.throws(() => defineDialect({ keywords: 'a' }), /^TypeError: keywords must be an array of words/);
  assert.throws(() => defineDialect({ extends: 'cobol' }), /^TypeError: extends must be null, or one of sql/);
  assert.throws(
    () => defineDialect({ tokenRules: [{ pattern: /a/, kind: 'verb' }] }),
    /^TypeError: tokenRules must be .*keyword/,
  );
});
