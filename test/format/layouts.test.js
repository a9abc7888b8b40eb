import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format } from 'show-the-docs/sql';
import { samples } from './samples.js';

for (const { name, dialect, sql, expected } of samples)
  test(`layout: ${name}`, () => assert.equal(format(sql, { dialect }), expected));

for (const name of ['T-SQL with no semicolons', 'PL/SQL', 'PL/pgSQL', 'MySQL'])
  test(`${name} is recognized with no dialect given`, () => {
    const { sql, expected } = samples.find((sample) => sample.name === name);
    assert.equal(format(sql), expected);
  });

const query = 'select a, b from (select a, b from t where c=1 and d=2) x join u on u.a=x.a group by a, b';

for (const [style, lines] of Object.entries({
  expanded: [
    'SELECT',
    '  a,',
    '  b',
    'FROM',
    '  (',
    '    SELECT',
    '      a,',
    '      b',
    '    FROM',
    '      t',
    '    WHERE',
    '      c = 1',
    '      AND d = 2',
    '  ) x',
    '  JOIN u ON u.a = x.a',
    'GROUP BY',
    '  a,',
    '  b',
  ],
  aligned: [
    'SELECT a,',
    '       b',
    '  FROM (SELECT a,',
    '               b',
    '          FROM t',
    '         WHERE c = 1',
    '           AND d = 2) x',
    '  JOIN u ON u.a = x.a',
    ' GROUP BY a,',
    '          b',
  ],
  tabular: [
    'SELECT   a,',
    '         b',
    'FROM     (SELECT a,',
    '                 b',
    '          FROM   t',
    '          WHERE  c = 1',
    '          AND    d = 2) x',
    'JOIN     u ON u.a = x.a',
    'GROUP BY a,',
    '         b',
  ],
  preserve: ['SELECT a, b FROM (SELECT a, b FROM t WHERE c=1 AND d=2) x JOIN u ON u.a=x.a GROUP BY a, b'],
}))
  test(`the ${style} style`, () => assert.deepEqual(format(query, { style }).split('\n'), lines));
