// Compiles src/ to .build/ for rollup. TypeScript goes first because it inlines const enums, which the lexer's
// speed depends on, and knows which members are internal.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { shortenMembers } from './shorten-members.js';

const ENTRIES = ['show-the-docs', 'sql', 'integrations/rehype', 'integrations/markdown-it'];

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
  path.resolve('tsconfig.build.json'),
  {},
  ts.sys,
);
const program = ts.createProgram(fileNames, options);
const errors = ts.getPreEmitDiagnostics(program);
if (errors.length) {
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  process.exit(1);
}
const entries = ENTRIES.map((name) => path.resolve(`src/${name}.ts`));
const after = process.env.MINIFY === 'no' ? [] : [shortenMembers(program, entries)];
fs.rmSync(options.outDir, { recursive: true, force: true });
program.emit(undefined, undefined, undefined, false, { after });
