// A compact form for the keys of many entries, which is most of what a reader downloads before terms are clickable.

/** `function:`, `in:create table/`. */
const prefixOf = (key: string) => /^[^:]*:(.*\/(?=.))?/.exec(key)?.[0] ?? '';

/** A line for each entry, with tabs between its keys. A key with no colon has the prefix of the one before. */
export function readListing(listing: string): string[][] {
  let prefix = '';
  const complete = (key: string) => {
    if (!key.includes(':')) return prefix + key;
    prefix = prefixOf(key);
    return key;
  };
  return listing ? listing.split('\n').map((line) => line.split('\t').map(complete)) : [];
}

/** The reverse of `readListing`, for keys that all have a prefix. */
export function writeListing(entries: string[][]): string {
  let prefix = '';
  const shorten = (key: string) => {
    const before = prefix;
    prefix = prefixOf(key);
    const rest = key.slice(prefix.length);
    return prefix === before && !rest.includes(':') ? rest : key;
  };
  return entries.map((keys) => keys.map(shorten).join('\t')).join('\n');
}
