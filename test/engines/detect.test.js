import assert from 'node:assert/strict';
import { test } from 'node:test';
import { detectLanguage } from 'show-the-docs';
import { sample } from './support.js';

for (const [fileName, expected] of [
  ['nginx/schema.SQL', 'sql'],
  ['a.pgsql', 'postgresql'],
  ['a.pkb', 'plsql'],
  ['a.mysql', 'mysql'],
  ['/etc/nginx/nginx.conf', 'nginx'],
  ['nginx.conf.j2', 'nginx'],
  ['site.nginx', 'nginx'],
  ['.gitconfig', 'gitconfig'],
  ['.gitconfig.local', 'gitconfig'],
  ['.gitmodules', 'gitconfig'],
  ['C:\\repo\\.git\\config', 'gitconfig'],
  ['.config/git/config', 'gitconfig'],
])
  test(`${fileName} is ${expected}, whatever it holds`, async () => {
    for (const code of ['SELECT 1', 'listen 80;'])
      assert.equal(await detectLanguage(code, fileName), expected);
  });

for (const [code, expected, fileName] of [
  [sample('site.conf'), 'nginx'],
  [sample('dotfiles.gitconfig'), 'gitconfig'],
  ['# TLS\nssl_protocols TLSv1.3;', 'nginx'],
  ['location / {', 'nginx'],
  ['set $a 1;', 'nginx'],
  ['\ufeff[remote "a"]\r\nurl = b', 'gitconfig'],
  ['[alias]\nupdate = pull\ndelete = branch -d', 'gitconfig'],
  ['select\n[user]\nfrom t', 'sql'],
  ['SET a = 1;', 'sql'],
  ['CREATE TABLE t (\nuser_id int);', 'sql'],
  ['DECLARE\nv_count number;\nv_name text;\nv_day date;\nBEGIN NULL; END;', 'sql'],
  ['', 'sql'],
  ['# empty', 'nginx', 'sites-enabled/default'],
  ['SELECT 1', 'sql', 'a.conf'],
])
  test(`${JSON.stringify(code.slice(0, 40))} is ${expected}`, async () => {
    assert.equal(await detectLanguage(code, fileName), expected);
  });

test('a wrong argument is named', async () => {
  await assert.rejects(detectLanguage(1), /^TypeError: code must be a string/);
  await assert.rejects(detectLanguage('', 1), /^TypeError: fileName must be a string/);
});
