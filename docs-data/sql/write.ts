import fs from 'node:fs';
import path from 'node:path';
import { readListing, writeListing } from '../../src/docs/listing.js';
import type { DocsPack } from '../../src/docs/pack.js';
import type { OtherKeys, Summaries } from '../../src/docs/sql-docs.js';
import { tiersOf } from '../../src/docs/sql-keys.js';
import type { Vendor } from '../../src/docs/sql-links.js';
import { expandKeys } from '../import/keys.js';
import { writeAsset, writeEmptyPack } from '../import/write-pack.js';
import { clauseSummaries } from './summaries/clauses.js';
import { expressionSummaries } from './summaries/expressions.js';
import { statementSummaries } from './summaries/statements.js';
import { vendors } from './vendors.js';

/** Writes what the SQL dialects share: our summaries, vendors' links, and what `lang="sql"` knows of each manual. */
export function writeSqlData(out: string): void {
  const folder = path.join(out, 'sql');
  fs.rmSync(folder, { recursive: true, force: true });
  const summaries = { ...statementSummaries, ...clauseSummaries, ...expressionSummaries };
  const listing = writeListing(Object.keys(summaries).map(expandKeys));
  writeAsset(folder, 'sql-summaries.json', {
    sentences: Object.values(summaries),
    listing,
  } satisfies Summaries);
  writeAsset(folder, 'sql-others.json', otherKeys(out));
  for (const [dialect, { pages, ...vendor }] of Object.entries(vendors)) {
    const byKey = Object.entries(pages).flatMap(([keys, page]) =>
      expandKeys(keys).map((key) => [key, fillIn(page, key)]),
    );
    writeAsset(folder, `sql-links-${dialect}.json`, {
      ...vendor,
      pages: Object.fromEntries(byKey),
    } satisfies Vendor);
  }
}

function fillIn(page: string, key: string): string {
  const name = key.replace(/.*[:/]/, '');
  const join = (joiner: string) => name.replace(/[ _]/g, joiner);
  return page.replace(/<(.?)>/, (_, joiner: string) =>
    joiner === '^' ? join('-').toUpperCase() : join(joiner),
  );
}

/** `lang="sql"` leads these to their statement instead, which keeps its first download small. */
const RARE = /^place:|^in:(?!select|insert|update|delete|create table|alter table|expression|declare)/;
/** Old spatial names such as `area` and `x` are more often the user's own, and these others are seldom met. */
const isObscure = (key: string, all: string[]) =>
  /from(text|wkb)$|:(mbr|spider_|wsrep_)/.test(key) ||
  (key.startsWith('function:') && all.includes(key.replace(':', ':st_')));

function otherKeys(out: string): OtherKeys {
  const known = new Set(keysOf(out, 'postgresql'));
  const others: OtherKeys = {};
  for (const manual of ['mariadb', 'sqlite'] as const) {
    const isNew = (key: string) => {
      const written = key.startsWith('in:') ? [key, key.replace(/.*\//, 'keyword:')] : [key];
      return !RARE.test(key) && !tiersOf(written)[0][0].some((same) => known.has(same));
    };
    const keys = keysOf(out, manual)
      .filter((key, _, all) => isNew(key) && !isObscure(key, all))
      .sort();
    others[manual] = writeListing([keys]);
    for (const key of keys) known.add(key);
  }
  return others;
}

function keysOf(out: string, manual: string): string[] {
  const file = path.join(out, manual, `${manual}-index.json`);
  if (!fs.existsSync(file)) writeEmptyPack(path.dirname(file), manual);
  const { shards = {} } = JSON.parse(fs.readFileSync(file, 'utf8')) as DocsPack;
  return Object.values(shards).flatMap((listing) => readListing(listing as string).flat());
}
