import fs from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { copyAssets } from './scripts/rollup/copy-assets.js';
import { highlightCss } from './scripts/rollup/highlight-css.js';
import { lit } from './scripts/rollup/lit.js';
import { declarations } from './scripts/rollup/declarations.js';
import { licences } from './scripts/rollup/licences.js';
import { sqlParsers } from './scripts/rollup/sql-parsers.js';
import { treeSitter } from './scripts/rollup/tree-sitter.js';

const minify = process.env.MINIFY === 'no' ? [] : [terser({ ecma: 2020, compress: { passes: 2 } })];
const entries = {
  'show-the-docs': '.build/show-the-docs.js',
  sql: '.build/sql.js',
  rehype: '.build/integrations/rehype.js',
  'markdown-it': '.build/integrations/markdown-it.js',
  cli: '.build/cli/main.js',
};

/** Keeps the toolkit in one chunk, so that a page fetches it in one request. */
function manualChunks(id, { getModuleInfo }) {
  const toolkit = new Set(getModuleInfo(fs.realpathSync(entries.sql)).importedIds);
  for (const member of toolkit)
    for (const imported of getModuleInfo(member).importedIds) toolkit.add(imported);
  return toolkit.has(id) ? 'toolkit' : undefined;
}

export default [
  {
    input: Object.fromEntries(Object.entries(entries).filter(([, file]) => fs.existsSync(file))),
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
      ...minify,
    ],
    output: { dir: 'dist', chunkFileNames: '[name]-[hash].js', generatedCode: 'es2015', manualChunks },
  },
  {
    input: entries.sql,
    output: { file: 'dist/sql.cjs', format: 'cjs', generatedCode: 'es2015' },
  },
  ...declarations(entries),
];
