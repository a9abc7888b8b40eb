// Git and nginx themselves must read a file the same way before and after it is formatted.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, test } from 'node:test';
import { formatCode } from 'show-the-docs';
import { createRandom } from '../support/random.js';
import { soup } from '../support/soup.js';
import { configPieces } from '../fuzz/config-properties.js';
import { sample } from './support.js';

const RUNS = Number(process.env.RUNS ?? 150);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'config-'));
const file = path.join(folder, 'config');
const env = { ...process.env, PATH: `${process.env.PATH}${path.delimiter}/usr/sbin`, LC_ALL: 'C' };
after(() => fs.rmSync(folder, { recursive: true }));

/** In CI nothing is skipped: a missing program fails. */
const missing = (program) =>
  !process.env.CI && !!spawnSync(program, ['-v'], { env }).error && `${program} not installed`;

function read(text, program, args) {
  fs.writeFileSync(file, text);
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, env, encoding: 'utf8' });
  assert.ifError(error);
  // Line numbers and process ids may differ.
  return { status, stdout, stderr: stderr.replace(/\d+/g, 'N') };
}

/** Returns the program's answer, once it has given the same for each layout. */
async function assertSameAnswer(ask, text, lang, layouts = [{}]) {
  const answer = ask(text);
  for (const options of layouts)
    assert.deepEqual(ask(await formatCode(text, { lang, ...options })), answer, JSON.stringify(text));
  return answer;
}

const LAYOUTS = [{}, { indentWidth: 0, finalNewline: false }, { useTabs: true, lineBreak: '\r\n' }];

describe('git config --list', { skip: missing('git') }, () => {
  const list = (text) => read(text, 'git', ['config', '--file', file, '--list', '--null']);

  test('is the same for a real file', async () => {
    const text = sample('dotfiles.gitconfig');
    for (const form of [text, text.replaceAll('\n', '\r\n'), `\ufeff${text}`]) {
      const { status, stdout } = await assertSameAnswer(list, form, 'gitconfig', LAYOUTS);
      assert.deepEqual([status, stdout.split('\0').length - 1], [0, 24]);
    }
  });

  test('is the same for random values', async () => {
    const random = createRandom(7);
    let accepted = 0;
    for (let run = 0; run < RUNS; run++) {
      const text = `[s]\nk=${soup(random, configPieces.gitconfig, 8)}\nlast=1`;
      if (list(text).status !== 0) continue;
      await assertSameAnswer(list, text, 'gitconfig');
      accepted++;
    }
    assert.ok(accepted > RUNS / 4);
  });
});

describe('nginx -t', { skip: missing('nginx') }, () => {
  const check = (text) => read(text, 'nginx', ['-t', '-p', folder, '-c', file, '-e', 'stderr']);
  const site = `error_log stderr;\n${sample('site.conf')}`;

  test('accepts a real file', async () => {
    const { status, stderr } = await assertSameAnswer(check, site, 'nginx', LAYOUTS);
    assert.equal(status, 0, stderr);
  });

  for (const [fault, from, to] of [
    ['a missing semicolon', 'gzip on;', 'gzip on\n'],
    ['an unknown directive', 'expires', 'expirs'],
    ['a missing brace', /\}\n$/, ''],
    ['a stray brace', 'events{', '}events{'],
    ['an unclosed string', '"TRACE"', '"TRACE'],
  ])
    test(`reports ${fault}`, async () => {
      assert.equal((await assertSameAnswer(check, site.replace(from, to), 'nginx')).status, 1);
    });

  test('reads the same argument from random text', async () => {
    // The error for a wrong flag quotes the argument as nginx read it.
    const random = createRandom(7);
    let quoted = 0;
    for (let run = 0; run < RUNS; run++) {
      const text = `daemon ${soup(random, configPieces.nginx, 4)};\n`;
      if (!check(text).stderr.includes('invalid value')) continue;
      await assertSameAnswer(check, text, 'nginx');
      quoted++;
    }
    assert.ok(quoted > RUNS / 4);
  });
});
