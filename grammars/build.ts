import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { grammarFolders, isFresh, stampOf, wasmOf } from './stamp.js';

const USAGE = `Usage: npm run grammars -- [NAME | FOLDER]... [--check] [--update]

Generates each grammar's parser, runs its corpus tests and compiles it to WASM.
  --check   build nothing; fail if a committed .wasm is older than its sources (needs no tools)
  --update  rewrite the corpus tests' expected trees from the grammar`;

const WASI_HEADERS = process.env.WASI_INCLUDE ?? '/usr/include/wasm32-wasi';

const INSTALL = {
  'tree-sitter': 'cargo install tree-sitter-cli --locked --no-default-features',
  clang: 'apt-get install clang',
  'wasm-ld': 'apt-get install lld',
};

function run(tool: keyof typeof INSTALL, args: string[], cwd: string): void {
  const { status } = spawnSync(tool, args, { cwd, stdio: 'inherit' });
  if (status !== 0) throw new Error(`${tool} ${args[0]} failed in ${path.relative('.', cwd)}`);
}

function requireTools(): void {
  const missing = Object.entries(INSTALL)
    .filter(([tool]) => spawnSync(tool, ['--version']).error)
    .map(([tool, command]) => `  ${tool}: ${command}`);
  if (!fs.existsSync(WASI_HEADERS))
    missing.push('  the WASI headers: apt-get install wasi-libc, or name their folder in WASI_INCLUDE');
  if (missing.length)
    throw new Error(`Building a grammar needs what is missing here:\n${missing.join('\n')}`);
}

/** Compiles the generated parser to the kind of side module that web-tree-sitter loads. */
function compile(folder: string): Buffer {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'grammar-'));
  const object = path.join(scratch, 'parser.o');
  const module = path.join(scratch, 'parser.wasm');
  const target = [
    '--target=wasm32-unknown-emscripten',
    '-nostdlibinc',
    '-isystem',
    WASI_HEADERS,
    '-D__wasi__',
  ];
  const linking = ['--experimental-pic', '-shared', '--no-entry', '--allow-undefined', '--strip-all'];
  try {
    run(
      'clang',
      [...target, '-fPIC', '-Os', '-fvisibility=hidden', '-c', 'src/parser.c', '-o', object],
      folder,
    );
    run(
      'wasm-ld',
      [...linking, `--export=tree_sitter_${path.basename(folder)}`, object, '-o', module],
      folder,
    );
    return fs.readFileSync(module);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

function build(folder: string, update: boolean): void {
  run('tree-sitter', ['generate', '--abi', '14'], folder);
  run('tree-sitter', ['test', update ? '--update' : '--overview-only'], folder);
  const wasm = Buffer.concat([compile(folder), stampOf(folder)]);
  fs.writeFileSync(wasmOf(folder), wasm);
  console.log(
    `${path.relative('.', wasmOf(folder))}: ${wasm.length} bytes, ${gzipSync(wasm).length} gzipped`,
  );
}

function check(folders: string[]): void {
  const stale = folders.filter((folder) => !isFresh(folder)).map((folder) => path.basename(folder));
  if (stale.length)
    throw new Error(
      `Stale or missing .wasm. Run \`npm run grammars ${stale.join(' ')}\` and commit the result.`,
    );
}

/** The grammars with these names or in these folders; with none given, all of the project's. */
function findFolders(wanted: string[]): string[] {
  const all = grammarFolders();
  if (!wanted.length) return all;
  return wanted.map((name) => {
    const folder = all.find((each) => path.basename(each) === name) ?? path.resolve(name);
    if (fs.existsSync(path.join(folder, 'grammar.js'))) return folder;
    throw new Error(
      `No grammar "${name}". Give a folder with a grammar.js, or one of: ${all.map((each) => path.basename(each)).join(', ')}`,
    );
  });
}

function main(): void {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: flag, update: flag, help: flag },
  });
  if (values.help) return console.log(USAGE);
  const folders = findFolders(positionals);
  if (values.check) return check(folders);
  requireTools();
  for (const folder of folders) build(folder, values.update);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
