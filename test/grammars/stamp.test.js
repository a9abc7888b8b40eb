import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';

const root = path.join(import.meta.dirname, '../..');

/** Runs the build script with none of the toolchain on the path. */
function grammars(...args) {
  const options = { cwd: root, env: { ...process.env, PATH: '' }, encoding: 'utf8' };
  return spawnSync(process.execPath, ['--import', 'tsx', 'grammars/build.ts', ...args], options);
}

test('--check fails once a source changes, and not for its line ends', (t) => {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'stamp-'));
  t.after(() => fs.rmSync(scratch, { recursive: true }));
  const folder = path.join(scratch, 'sql');
  fs.cpSync(path.join(root, 'grammars/sql'), folder, { recursive: true });
  const source = path.join(folder, 'queries.js');
  fs.writeFileSync(source, fs.readFileSync(source, 'utf8').replace(/\r?\n/g, '\r\n'));
  assert.equal(grammars('--check', folder).status, 0);
  fs.appendFileSync(source, '// changed');
  const { status, stderr } = grammars('--check', folder);
  assert.equal(status, 1);
  assert.match(stderr, /Stale.*npm run grammars sql/);
});

test('a build says how to install each missing tool', () => {
  const { status, stderr } = grammars('sql');
  assert.equal(status, 1);
  assert.match(stderr, /cargo install tree-sitter-cli[^]*install clang[^]*install lld/);
});
