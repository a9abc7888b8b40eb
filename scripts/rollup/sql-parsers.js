import path from 'node:path';
import { build } from 'esbuild';

/**
 * Turns each of node-sql-parser's dialect builds that the source imports into an ES module under
 * `dist/parsers/`. They are megabytes of minified CommonJS, so they bypass rollup and the minifier.
 */
export function sqlParsers() {
  const used = new Set();
  return {
    name: 'sql-parsers',
    resolveId(id) {
      if (!id.startsWith('node-sql-parser/build/')) return null;
      used.add(id);
      return { id: `./parsers/${path.basename(id)}`, external: true };
    },
    async writeBundle({ dir }) {
      if (!used.size) return;
      await build({
        entryPoints: [...used],
        outdir: path.join(dir, 'parsers'),
        bundle: true,
        minify: true,
        format: 'esm',
        define: { global: 'undefined', window: 'undefined' },
      });
    },
  };
}
