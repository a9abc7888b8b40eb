import fs from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { copyAssets } from './scripts/rollup/copy-assets.js';
import { highlightCss } from './scripts/rollup/highlight-css.js';
import { lit } from './scripts/rollup/lit.js';
import { declarations } from './scripts/rollup/declarations.js';
import { licences } from './scripts/rollup/licences.js';
import { minify } from './scripts/rollup/minify.js';
import { sqlParsers } from './scripts/rollup/sql-parsers.js';
import { treeSitter } from './scripts/rollup/tree-sitter.js';

const entries = {
  'show-the-docs': '.build/show-the-docs.js',
  sql: '.build/sql.js',
  rehype: '.build/integrations/rehype.js',
  'markdown-it': '.build/integrations/markdown-it.js',
  cli: '.build/cli/main.js',
};

const { sql: toolkit, ...linked } = entries;

/**
 * Keeps all that a page needs for its first paint in one chunk: one request, and one gzip window. Only the
 * registering of the element stays in the entry, so that the plugins and the CLI can share the chunk.
 */
function manualChunks(id, { getModuleInfo }) {
  const core = new Set(getModuleInfo(fs.realpathSync(entries['show-the-docs'])).importedIds);
  for (const member of core) for (const imported of getModuleInfo(member).importedIds) core.add(imported);
  return core.has(id) && !/element.(index|define)\.js$/.test(id) ? 'core' : undefined;
}

export default [
  {
    input: linked,
    external: [/^node:/, 'tinyglobby'],
    preserveEntrySignatures: 'strict',
    plugins: [
      sqlParsers(),
      lit(),
      highlightCss(),
      treeSitter(),
      nodeResolve({ browser: true }),
      copyAssets(),
      licences(),
      minify(),
    ],
    output: { dir: 'dist', chunkFileNames: '[name]-[hash].js', generatedCode: 'es2015', manualChunks },
  },
  {
    // The toolkit alone is one file, with no DOM code in it.
    input: toolkit,
    output: [
      { file: 'dist/sql.js', inlineDynamicImports: true, generatedCode: 'es2015', plugins: [minify()] },
      { file: 'dist/sql.cjs', inlineDynamicImports: true, generatedCode: 'es2015', format: 'cjs' },
    ],
  },
  ...declarations(entries),
];
