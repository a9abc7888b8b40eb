import fs from 'node:fs';

const folder = new URL('layouts/', import.meta.url);

/** The cases in `layouts/`. Each is `=== name (dialect)`, the input, `---`, and the expected output. */
export const samples = fs.readdirSync(folder).flatMap((file) =>
  fs
    .readFileSync(new URL(file, folder), 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((text) => {
      const [, name, dialect, sql, expected] = /^(.*) \((\w+)\)\n([^]*?)\n---\n([^]*?)\n+$/.exec(text);
      return { name, dialect, sql, expected };
    }),
);
