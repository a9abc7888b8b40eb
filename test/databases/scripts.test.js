import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { compress, format, removeComments, splitQuery } from 'show-the-docs/sql';
import { servers } from './servers.js';

/** The number of statements in each script, and the row that its last one gives. */
const expected = {
  postgresql: [12, "It's; -- all data|many|4|ab|D:\\,it's 2,lent;first"],
  mariadb: [10, "It's; -- all data|many|4|first,hinted"],
  sqlite: [6, "It's; -- all data|4|first,D:\\"],
};

const rewrites = {
  'as written': (sql) => sql,
  compressed: compress,
  'without comments': removeComments,
  ...Object.fromEntries(
    ['standard', 'expanded', 'aligned', 'tabular', 'preserve'].map((style) => [
      `formatted as ${style}`,
      (sql, options) => format(sql, { ...options, style }),
    ]),
  ),
};

for (const [dialect, { missing, start }] of Object.entries(servers))
  describe(dialect, { skip: missing }, () => {
    const script = fs.readFileSync(new URL(`scripts/${dialect}.sql`, import.meta.url), 'utf8');
    const [count, row] = expected[dialect];
    let database;
    before(async () => (database = await start()));
    after(() => database?.stop());

    for (const [name, rewrite] of Object.entries(rewrites))
      test(`runs a script piece by piece, ${name}`, () => {
        database.reset();
        const pieces = splitQuery(rewrite(script, { dialect }), { dialect });
        assert.equal(pieces.length, count);
        assert.equal(pieces.map(database.run).at(-1), row);
      });
  });
