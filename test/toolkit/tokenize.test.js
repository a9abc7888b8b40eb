import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tokenize } from 'show-the-docs/sql';

const read = (sql, dialect) => tokenize(sql, { dialect }).filter(({ kind }) => kind !== 'whitespace');

// Each row: the dialect, the kind of the token between « and », and the SQL.
for (const [dialect, kind, marked] of [
  ['postgresql', 'string', String.raw`SELECT «'D:\'», 'b'`],
  ['postgresql', 'string', String.raw`SELECT «E'it\'s'», 1`],
  ['postgresql', 'string', "SELECT «E'a'\n'b\\'c'», 1"],
  ['postgresql', 'string', 'SELECT «$a$ $$ ; $a$»;'],
  ['postgresql', 'string', "SELECT «U&'d!0061' UESCAPE '!'»"],
  ['postgresql', 'identifier', 'SELECT «U&"d\\0061"»'],
  ['postgresql', 'comment', 'SELECT «/* a /* b */ c */» 1'],
  ['postgresql', 'operator', 'SELECT a «<<#>>» b'],
  ['postgresql', 'operator', 'SELECT a«*»-1'],
  ['postgresql', 'operator', 'SELECT a «@-» b'],
  ['postgresql', 'operator', "SELECT a «||»-- c\n'b'"],
  ['postgresql', 'operator', "SELECT doc «?» 'k'"],
  ['postgresql', 'operator', 'SELECT doc «?|» keys'],
  ['postgresql', 'placeholder', 'SELECT 1 WHERE a=«?» LIMIT ?'],
  ['postgresql', 'placeholder', "SELECT «:'name'»"],
  ['postgresql', 'placeholder', 'SELECT a=«%(low)s»'],
  ['postgresql', 'operator', 'SELECT a«::»int'],
  ['postgresql', 'command', "«\\echo it's here»\nSELECT 1"],
  ['postgresql', 'data', "COPY t FROM stdin;«\nit's; -- data\n\\.»\nSELECT 1"],
  ['mysql', 'string', String.raw`SELECT «'it\'s'», "b"`],
  ['mysql', 'string', "SELECT «_utf8mb4'a'»"],
  ['mysql', 'identifier', 'SELECT «`a``b`»'],
  ['mysql', 'identifier', 'SELECT «1st_place»'],
  ['mysql', 'operator', 'SELECT 5«-»-3'],
  ['mysql', 'comment', 'SELECT «/* a /* b */» 1'],
  ['mysql', 'hint', "«/*!50001 SET @a = '*/' */»;"],
  ['mysql', 'variable', 'SELECT «@@session».a'],
  ['mysql', 'command', 'DELIMITER $$\nSELECT a«$$»'],
  ['sqlite', 'identifier', 'SELECT «[a b]»'],
  ['sqlite', 'placeholder', 'SELECT «?12»'],
  ['tsql', 'identifier', 'SELECT «[a]]b]»'],
  ['tsql', 'identifier', 'SELECT 1 FROM «##shared»'],
  ['tsql', 'number', 'SELECT «$12.50»'],
  ['tsql', 'template', 'USE «$(db)»'],
  ['plsql', 'string', "SELECT «nq'{it's}'» FROM dual"],
  ['plsql', 'number', 'FOR i IN «1»..3'],
  ['plsql', 'placeholder', 'SELECT «&&owner»'],
  ['plsql', 'comment', "«REM it's a note»\nSELECT 1"],
  ['bigquery', 'string', 'SELECT «r"""a"b"""»'],
  ['bigquery', 'identifier', 'SELECT 1 FROM «my-app-7».d.t'],
  ['bigquery', 'operator', 'SELECT a«-»t.b'],
  ['snowflake', 'comment', "SELECT 1 «// it's»"],
  ['snowflake', 'identifier', 'LIST «@inbox/a-b/*.csv»;'],
  ['snowflake', 'identifier', 'PUT «file:///tmp/*.csv» @s'],
  ['snowflake', 'identifier', 'SELECT v:«order»'],
  ['spark', 'identifier', 'ADD JAR «/opt/a-1.0.jar»;'],
  ['spark', 'string', String.raw`SELECT «r'\'», 1`],
  ['spark', 'number', 'SELECT «1.5E-2BD»'],
  ['hive', 'template', 'SELECT 1 FROM t_«${env}»'],
  ['clickhouse', 'placeholder', 'SELECT «{id:UInt32}»'],
  ['clickhouse', 'number', 'SELECT «1_000»'],
  ['duckdb', 'operator', 'SELECT a «//» b'],
  ['sql', 'identifier', String.raw`SELECT «";\"; a;"»;`],
  ['sql', 'string', String.raw`SELECT «'D:\'» AS drive, 'x'`],
  ['sql', 'string', String.raw`SELECT replace(p, «'\'», '/')`],
  ['sql', 'string', String.raw`SELECT «'say \'hi\' now'», 'x'`],
  ['sql', 'string', String.raw`SELECT «'the dogs\''», 'x'`],
  ['sql', 'string', "SELECT «'''it's'''», 1"],
  ['sql', 'string', "SELECT «'''a'», '''b'"],
  ['sql', 'comment', 'SELECT a,b «#comment;»\nFROM t'],
  ['sql', 'comment', 'SELECT a, «#the first»\nb'],
  ['sql', 'comment', 'SELECT a «// the first»\nFROM t'],
  ['sql', 'comment', 'SELECT «/* a /* b */» 1 /* c */'],
  ['sql', 'comment', 'SELECT «/* a /* b */ c */» 1'],
  ['sql', 'identifier', 'SELECT 1 FROM «#tmp»'],
  ['sql', 'identifier', 'SELECT 1 FROM #a x, «#b»'],
  ['sql', 'identifier', 'SELECT «emp#no» FROM t'],
  ['sql', 'operator', 'SELECT doc «#>» path'],
  ['sql', 'operator', 'SELECT 5 «#» 3'],
  ['sql', 'operator', 'SELECT lo «#» hi AS "xor" FROM t'],
  ['sql', 'operator', 'SELECT 1 WHERE a.p «##» b.p;'],
  ['sql', 'variable', 'SET «@emp#no» = 1'],
  ['sql', 'operator', 'SELECT total «//» 2 FROM t'],
  ['sql', 'identifier', "SELECT «[Order's Date]» FROM t"],
  ['sql', 'punctuation', 'SELECT a«[»i]'],
  ['sql', 'punctuation', 'SELECT «[»1, 2]'],
  ['sql', 'template', "SELECT «{{ ref('a;b') }}»"],
  ['sql', 'template', '«{% if a %}»SELECT'],
  ['sql', 'punctuation', 'SELECT «{»{ a'],
  ['sql', 'placeholder', 'SELECT 1 LIMIT «%s»'],
  ['sql', 'identifier', '\ufeffSELECT «größe»\r\n'],
  ['sql', 'keyword', '«select»\u00a0a'],
  ['postgresql', 'identifier', 'SELECT «a\u00a0b»'],
  ['sql', 'function', 'SELECT «left»(a, 1)'],
  ['sql', 'keyword', 'SELECT 1 FROM a «left» JOIN b'],
  ['sql', 'identifier', 'SELECT «date», t.order FROM t'],
  ['sql', 'type', 'CREATE TABLE t(a «date»)'],
  ['sql', 'identifier', 'CREATE TABLE «t»(a date)'],
])
  test(`${dialect}: ${kind} in ${JSON.stringify(marked)}`, () => {
    const start = marked.indexOf('«');
    const end = marked.indexOf('»') - 1;
    const sql = marked.replace(/[«»]/g, '');
    const found = read(sql, dialect).find((token) => token.end > start);
    assert.deepEqual(found, { kind, text: sql.slice(start, end), start, end });
  });

test('takes aliases in any case', () => {
  assert.equal(read('[a b]', 'MSSQL')[0].text, '[a b]');
  assert.equal(read('[a b]', 'Postgres')[0].text, '[');
});

test('names a wrong argument and what is allowed', () => {
  assert.throws(() => tokenize(7), { name: 'TypeError', message: 'sql must be a string, not 7' });
  assert.throws(
    () => tokenize('', { dialect: 'constructor' }),
    /^TypeError: dialect must be one of sql, postgresql.*"constructor"/,
  );
  assert.throws(
    () => tokenize('', { dialekt: 'sql' }),
    /^TypeError: Unknown option "dialekt"; the options are dialect/,
  );
  assert.throws(() => tokenize('', 'mysql'), /^TypeError: options must be an object/);
});
