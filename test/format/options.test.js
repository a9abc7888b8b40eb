import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineDialect, format } from 'show-the-docs/sql';

const cased = 'Select Max(Ship_id)::Int, s.Fn(1), "Quoted"';

for (const [options, sql, expected] of [
  [{ keywordCase: 'lower' }, cased, 'select Max(Ship_id)::Int, s.Fn(1), "Quoted"'],
  [{ keywordCase: 'capitalize' }, 'SELECT a IS NULL', 'Select a Is Null'],
  [{ keywordCase: 'preserve' }, 'sElect a fRom t', 'sElect a\nfRom t'],
  [{ functionCase: 'upper' }, cased, 'SELECT MAX(Ship_id)::Int, s.Fn(1), "Quoted"'],
  [{ functionCase: 'upper', dialect: 'bigquery' }, 'select max(myUdf(a))', 'SELECT MAX(myUdf(a))'],
  [{ typeCase: 'lower' }, cased, 'SELECT Max(Ship_id)::int, s.Fn(1), "Quoted"'],
  [{ typeCase: 'upper' }, 'select cast(text as double precision)', 'SELECT CAST(text AS DOUBLE PRECISION)'],
  [{ identifierCase: 'upper' }, cased, 'SELECT Max(SHIP_ID)::Int, S.FN(1), "Quoted"'],
  [{ identifierCase: 'upper' }, 'select straße', 'SELECT STRAßE'],
  [{ lineWidth: 10, indentWidth: 4 }, 'select aa, bb', 'SELECT\n    aa,\n    bb'],
  [{ lineWidth: 10, useTabs: true }, 'select aa, bb', 'SELECT\n\taa,\n\tbb'],
  [{ lineWidth: 13 }, 'select aa, bb', 'SELECT aa, bb'],
  [{ lineBreak: '\r\n' }, 'select a\nfrom t\n', 'SELECT a\r\nFROM t\r\n'],
  [{ expressionWidth: 4 }, 'select f(a), (aa + bb)', 'SELECT\n  f(a),\n  (\n    aa + bb\n  )'],
  [{ wrapAfter: 2 }, 'select a, b, c from t, u', 'SELECT\n  a, b,\n  c\nFROM t, u'],
  [{ wrapAfter: 2 }, 'delete from t where a in (1,2,3)', 'DELETE FROM t\nWHERE a IN (\n  1, 2,\n  3\n)'],
  [
    { wrapComments: true, lineWidth: 14 },
    '-- one two three four\nselect 1',
    '-- one two\n-- three four\nSELECT 1',
  ],
  [{ commaPosition: 'leading' }, 'select a, -- x\nb', 'SELECT\n  a -- x\n  , b'],
  [{ commaPosition: 'leading', style: 'aligned' }, 'select a, b', 'SELECT a\n     , b'],
  [
    { breakInsertCommas: true },
    'insert into t (a, b) values (1, 2)',
    'INSERT INTO t (\n  a,\n  b\n)\nVALUES (\n  1,\n  2\n)',
  ],
  [
    { logicalOperatorPosition: 'trailing', lineWidth: 14 },
    'select 1 where aaa and bbb',
    'SELECT 1\nWHERE\n  aaa AND\n  bbb',
  ],
  [{ denseOperators: true }, 'select a + b >= c, 1 - -1, a and b', 'SELECT a+b>=c, 1 - -1, a AND b'],
  [{ denseOperators: false, style: 'preserve' }, 'select  a+b', 'SELECT  a + b'],
  [{ newlineBeforeSemicolon: true }, 'select 1;', 'SELECT 1\n;'],
  [{ linesBetweenStatements: 2 }, 'select 1; select 2', 'SELECT 1;\n\n\nSELECT 2'],
  [{ linesBetweenStatements: 0 }, 'select 1;\n\nselect 2', 'SELECT 1;\nSELECT 2'],
  [
    { linesBetweenStatements: 1 },
    'begin; select 1; commit; select 2',
    'BEGIN;\nSELECT 1;\nCOMMIT;\n\nSELECT 2',
  ],
  [{ linesBetweenStatements: 1, groupTransactions: false }, 'begin; commit;', 'BEGIN;\n\nCOMMIT;'],
  [{}, 'begin a;\n\n\nb; end', 'BEGIN\n  a;\n\n  b;\nEND'],
  [{ keepBlankLines: false }, 'begin a;\n\nb; end', 'BEGIN\n  a;\n  b;\nEND'],
  [{ numberStatements: true }, 'select 1; select 2', '-- Statement 1\nSELECT 1;\n-- Statement 2\nSELECT 2'],
  [{ finalNewline: true }, 'select 1', 'SELECT 1\n'],
  [{ finalNewline: false }, 'select 1\n', 'SELECT 1'],
  [{ stripComments: true }, '-- a\nselect/**/b /*+ c */ -- d\n', 'SELECT b /*+ c */\n'],
  [{ stripComments: true, style: 'preserve' }, '-- a\nselect/**/b -- c\nfrom t', 'SELECT b\nFROM t'],
  [{ stripComments: true }, 'do $$ begin -- a\nnull; end $$', 'DO $$\nBEGIN\n  NULL;\nEND\n$$'],
  [{ truncateStrings: 3 }, "select 'abcdef', N'ab''cdef', 'abc'", "SELECT 'abc[...]', N'ab[...]', 'abc'"],
  [
    { truncateStrings: 2, truncateMarker: '…' },
    "select $a$bcdef$a$, q'[a😀bc]'",
    "SELECT $a$bc…$a$, q'[a…]'",
  ],
  [{ addSemicolon: true }, 'select 1 -- a', 'SELECT 1; -- a'],
  [{ addSemicolon: true }, 'select 1\nGO', 'SELECT 1\nGO'],
  [{ dropTrailingComma: true }, 'select a, b, from t', 'SELECT a, b\nFROM t'],
  [{ params: [1, "it's", null] }, 'select ?, ?; select ?, ?', "SELECT 1, 'it''s';\nSELECT NULL, ?"],
  [{ params: [true, 2n] }, 'select $2, $1', 'SELECT 2, TRUE'],
  [
    { params: { a: -1, b: { raw: 'now()' } } },
    'select :a::text, %(b)s, :constructor',
    'SELECT (-1)::text, now(), :constructor',
  ],
  [{ params: ["a\\'b"], dialect: 'mysql' }, 'select ?', "SELECT 'a\\\\''b'"],
  [{ params: ["a'b"], dialect: 'bigquery' }, 'select ?', "SELECT 'a\\'b'"],
  [{ params: [1] }, 'do $$ begin perform $1; end $$', 'DO $$\nBEGIN\n  PERFORM $1;\nEND\n$$'],
  [{ verbatim: /<<.*?>>/ }, 'select <<from  a;b>> from t', 'SELECT <<from  a;b>>\nFROM t'],
  [{ verbatim: '~\\w+ +\\w+~' }, 'select ~a  or~', 'SELECT ~a  or~'],
  [{ dynamicCodeQuote: '^^' }, 'execute ^^select  1; x^^  using a', 'EXECUTE ^^select  1; x^^ USING a'],
  [
    { rules: [{ token: 'and', breakBefore: true, indent: 1 }] },
    'select 1 where a and b',
    'SELECT 1\nWHERE\n  a\n    AND b',
  ],
  [{ rules: [{ token: 'order by', breakAfter: true }] }, 'select 1 order by a', 'SELECT 1\nORDER BY\n  a'],
  [{ rules: [{ token: 'FROM', breakBefore: false }] }, 'select a from t', 'SELECT a FROM t'],
  [{ markup: { keyword: ['*', '*'], number: ['<', '>'] } }, 'select 1, a', '*SELECT* <1>, a'],
  [{ markup: { string: ['<i>', '</i>'] }, output: 'html' }, "'<'", '<i>&#39;&lt;&#39;</i>'],
  [{ output: 'html' }, 'select "<b>"', '<span class="std-keyword">SELECT</span> &quot;&lt;b&gt;&quot;'],
  [{ output: 'html', inlineStyles: true }, 'select a', '<span style="color:#0550ae">SELECT</span> a'],
  [{ output: 'ansi' }, 'select a', '\x1b[1;34mSELECT\x1b[0m a'],
  [{ output: 'python' }, 'select "a\\b\0"', 'sql = "SELECT \\"a\\\\b\\x00\\""'],
  [{ output: 'python', variableName: 'q' }, 'select a from t', 'q = (\n    "SELECT a\\n"\n    "FROM t"\n)'],
  [{ output: 'php' }, 'select $a from "t"', '$sql = "SELECT \\$a\\n"\n    . "FROM \\"t\\"";'],
])
  test(`${Object.keys(options).join(', ') || 'defaults'}: ${JSON.stringify(sql)}`, () =>
    assert.equal(format(sql, options), expected));

test('numbering again replaces the numbers', () => {
  const once = format('select 1; select 2;', { numberStatements: true });
  assert.equal(format(once, { numberStatements: true }), once);
});

test("a custom dialect's phrase starts a clause, and a removed keyword is a name", () => {
  const dialect = defineDialect({ keywords: { add: ['ZORDER BY'], remove: ['LIMIT'] } });
  assert.equal(
    format('select a from t limit zorder by a', { dialect }),
    'SELECT a\nFROM t limit\nZORDER BY a',
  );
});

for (const [options, message] of [
  [{ style: 'tight' }, /^style must be one of "standard"/],
  [{ indent: 2 }, /^Unknown option "indent"/],
  [{ lineWidth: 0 }, /^lineWidth must be a whole number from 1/],
  [{ params: [NaN] }, /^params must be/],
  [{ verbatim: '(' }, /^verbatim must be a RegExp/],
  [{ rules: [{ token: 'a', before: true }] }, /^rules must be/],
  [{ markup: { verb: ['', ''] } }, /^markup must be/],
  [{ variableName: 'a; b' }, /^variableName must be/],
  [{ truncateMarker: "'" }, /^truncateMarker must be/],
])
  test(`refuses ${Object.keys(options)}`, () =>
    assert.throws(() => format('', options), { name: 'TypeError', message }));
