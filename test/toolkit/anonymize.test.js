import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadModule, parseSync } from 'libpg-query';
import { anonymize } from 'show-the-docs/sql';

await loadModule();

for (const [name, dialect, sql, shape] of [
  [
    'strings, numbers and comments',
    'sql',
    "SELECT 'secret', 4711.25 /* secret */ -- secret",
    /^SELECT '[a-z]+', \d{4}\.\d\d +$/,
  ],
  [
    'equal values',
    'postgresql',
    "SELECT 'secret', $$secret$$, E'secret', 'other', 4711, '4711'",
    /^SELECT '(\w+)', \$\$\1\$\$, E'\1', '(?!\1)\w+', (\d+), '\2'$/,
  ],
  [
    'dates and times',
    'sql',
    "VALUES ('4711-02-03', '4711-02-03T04:05:06.7+01', '23:59')",
    /'\d{4}-(0\d|1[012])-[012]\d', '[\d-]{10}T[012]\d:[0-5]\d:[0-5]\d', '\d\d:\d\d'/,
  ],
  [
    'intervals',
    'postgresql',
    "SELECT INTERVAL '4711 days 2 hours', INTERVAL '4711-3' YEAR TO MONTH",
    /'\d+ days \d+ hours', INTERVAL '\d-\d' YEAR/,
  ],
  [
    'masks',
    'postgresql',
    "SELECT to_char(a, 'YYYY-MM-DD HH24:MI'), date_trunc('day', a), to_date('secret', '\"secret\"'), to_char(1, '999D99')",
    /'YYYY-MM-DD HH24:MI'.*'day'.*'999D99'/,
  ],
  [
    'a value that looks like a mask',
    'mysql',
    "SELECT DATE_FORMAT(a, '%Y-%m') WHERE b = 'day'",
    /'%Y-%m'\) WHERE b = '(?!day)/,
  ],
  [
    'sizes and column numbers',
    'postgresql',
    'SELECT a::numeric(10, 2) FROM t ORDER BY 1, 2 DESC LIMIT 4711',
    /numeric\(10, 2\) FROM t ORDER BY 1, 2 DESC LIMIT \d{4}/,
  ],
  ['escape marks', 'postgresql', "SELECT a LIKE 'secret!%' ESCAPE '!'", /ESCAPE '!'$/],
  ['binary forms', 'mysql', "SELECT 0x4711, X'4711', b'0101'", /0x[\da-f]{4}, X'[\da-f]{4}', b'[01]{4}'/],
  [
    'other quotes',
    'sql',
    `SELECT N'secret', q'[secret's]', "kept" FROM t WHERE a = "secret" AND b IN ("secret")`,
    /N'\w+', q'\[\w+\]', "kept"/,
  ],
  ['triple quotes', 'bigquery', 'SELECT """secret"\n""", r\'secret\'', /^SELECT "+[a-z]+"+, r'\w+'$/],
  [
    'JSON and UUIDs',
    'postgresql',
    `SELECT '{"secret": 4711}'::jsonb, '47114711-4711-4711-4711-471147114711'::uuid`,
    /'\{"\w+": 1\}'::jsonb, '[\da-f-]{36}'/,
  ],
  [
    'a dollar-quoted body',
    'postgresql',
    "CREATE FUNCTION f() RETURNS int AS $b$ BEGIN RAISE 'secret'; -- secret\nRETURN 4711; END $b$ LANGUAGE plpgsql",
    /\$b\$ BEGIN RAISE '\w+'; \nRETURN \d+; END \$b\$/,
  ],
  [
    'a quoted body',
    'postgresql',
    "CREATE FUNCTION f() RETURNS text AS 'SELECT ''secret''' LANGUAGE 'sql'",
    /AS 'SELECT ''\w+''' LANGUAGE 'sql'/,
  ],
  [
    'a body in another language',
    'postgresql',
    'CREATE FUNCTION f() RETURNS int AS $$ # secret\nreturn "secret" $$ LANGUAGE plpython3u',
    /AS \$\$\w+\$\$/,
  ],
  [
    'a string after AS that is no body',
    'tsql',
    "CREATE PROCEDURE p WITH EXECUTE AS 'secret' AS RETURN",
    /AS '\w+' AS/,
  ],
  ['a value before its mask', 'plsql', "SELECT TO_NUMBER('9,000', '9,999')", /\('(?!9,000).*'9,999'/],
  ['a versioned comment', 'mysql', "/*!50003 SET @a = 'secret' */;", /^\/\*!50003 SET @a = '\w+' \*\/;$/],
  [
    'an account',
    'mysql',
    "CREATE USER 'secret'@'secret' IDENTIFIED BY 'secret'",
    /^CREATE USER '(\w+)'@'\1' IDENTIFIED BY '\1'$/,
  ],
  ['a bare password', 'plsql', 'ALTER USER u IDENTIFIED BY secret', /^ALTER USER u IDENTIFIED BY \w+$/],
  ['COPY rows', 'sql', 'COPY t FROM stdin;\n4711\tsecret x\t\\N\n\\.\n', /;\n\d{4}\t\w+\t\\N\n\\\.\n$/],
  [
    'CSV rows',
    'sql',
    'COPY t FROM stdin (FORMAT csv);\n4711,"secret,\nsecret",\n\\.',
    /;\n\d{4},\w+,\n\\\.$/,
  ],
  [
    'commands, paths and templates',
    'sql',
    "\\set pw 'secret'\nPUT file:///secret/a @s; SELECT {{ var('secret') }} {# secret #}",
    /^\\set \w+ '\w+'\nPUT file:\/\/\/\w+\/\w+ @s; SELECT \{\{ var\('\w+'\) \}\}/,
  ],
  ['an unclosed string', 'sql', "SELECT 'secret", /^SELECT '\w+'$/],
])
  test(name, () => {
    const result = anonymize(sql, { dialect, seed: 1 });
    assert.doesNotMatch(result, /secret|4711/);
    assert.match(result, shape);
    if (dialect === 'postgresql') assert.equal(parseSync(result).stmts.length, 1);
  });

test('no stand-in is one of the values, and different values stay different', () => {
  const values = anonymize('0, 1, 2, 3, 4, 5, 6, 7, 8, 9').split(', ');
  assert.equal(new Set(values).size, 10);
  assert.deepEqual(
    values.filter((value) => value < 10),
    [],
  );
});

test('a stand-in depends on the seed and not on the value', () => {
  assert.equal(anonymize("SELECT 'alice'", { seed: 'a' }), anonymize("SELECT 'carol'", { seed: 'a' }));
  assert.notEqual(anonymize("SELECT 'alice'", { seed: 'a' }), anonymize("SELECT 'alice'", { seed: 'b' }));
});
