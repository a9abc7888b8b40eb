import fs from 'node:fs';
import path from 'node:path';
import { writeListing } from '../../src/docs/listing.js';
import {
  checkEntries,
  PACK_VERSION,
  type DocsPack,
  type PackEntry,
  type PackHeading,
} from '../../src/docs/pack-format.js';
import type { Description } from './manual.js';

/** At most 7 kB once gzipped. */
const SHARD_BYTES = 20_000;
/** Vite turns a smaller file into a `data:` URL, which a strict Content Security Policy blocks. */
const LEAST_BYTES = 4100;

/** Writes a data file that is served to readers. */
export function writeAsset(folder: string, file: string, content: unknown): void {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, file), text.padEnd(LEAST_BYTES));
}

/** Replaces `folder` with a manual's index, shards and licence. Neighbours in `entries` share a shard. */
export function writePack(folder: string, id: string, about: Description, entries: PackEntry[]): void {
  checkEntries(entries);
  fs.rmSync(folder, { recursive: true, force: true });
  const shards: DocsPack['shards'] = {};
  for (const [number, shard] of intoShards(entries).entries()) {
    const file = `${id}-${number}.json`;
    shards[file] = listingOf(shard);
    writeAsset(folder, file, shard);
  }
  const index: DocsPack = { version: PACK_VERSION, source: about.source, licence: about.licence, shards };
  writeAsset(folder, `${id}-index.json`, index);
  writeAsset(folder, `${id}-LICENSE.txt`, about.licenceText);
}

/** Stands for a manual that could not be had, so that the product finds nothing rather than fails. */
export function writeEmptyPack(folder: string, id: string): void {
  fs.rmSync(folder, { recursive: true, force: true });
  writeAsset(folder, `${id}-index.json`, { version: PACK_VERSION, source: id, shards: {} });
}

function intoShards(entries: PackEntry[]): PackEntry[][] {
  const shards: PackEntry[][] = [];
  let room = 0;
  for (const entry of entries) {
    const size = JSON.stringify(entry).length;
    if (size > room) {
      shards.push([]);
      room = SHARD_BYTES;
    }
    shards.at(-1)!.push(entry);
    room -= size;
  }
  return shards;
}

/** A SQL term's title comes from its key, so the index needs nothing else. */
function listingOf(shard: PackEntry[]): PackHeading[] | string {
  const isSql = (key: string) => /^(statement|in|keyword|function|operator|type|setting|place):/.test(key);
  const keys = shard.map((entry) => entry.keys);
  return keys.flat().every(isSql) ? writeListing(keys) : shard.map(headingOf);
}

function headingOf({ keys, title, summary }: PackEntry): PackHeading {
  if (summary || title !== keys[0].slice(keys[0].indexOf(':') + 1)) return { keys, title, summary };
  return keys.length === 1 ? keys[0] : keys;
}
