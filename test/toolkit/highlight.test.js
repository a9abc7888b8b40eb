import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { highlight } from 'show-the-docs/sql';

test('escapes HTML and keeps white space', () => {
  assert.equal(
    highlight('SELECT  "<i>",\n\t\'&\' -- <b>'),
    '<span class="std-keyword">SELECT</span>  &quot;&lt;i&gt;&quot;,\n\t<span class="std-string">&#39;&amp;&#39;</span> <span class="std-comment">-- &lt;b&gt;</span>',
  );
});

test('the stylesheet colours every class, as inline styles do', () => {
  const sql = "SELECT /*+ h */ f(1)::int + 'a', ?, @v, {{ t }} -- c\n\\g";
  const css = fs.readFileSync('dist/highlight.css', 'utf8');
  const inlined = highlight(sql).replace(/class="([\w-]+)"/g, (_all, name) => {
    return `style="color:${new RegExp(`\\.${name} {[^#]*(#\\w+)`).exec(css)[1]}"`;
  });
  assert.equal(highlight(sql, { inlineStyles: true }), inlined);
});

test("ANSI output shows the input's control characters and does not obey them", () => {
  assert.equal(
    highlight("SELECT '\x1b[2J'", { output: 'ansi' }),
    "\x1b[1;34mSELECT\x1b[0m \x1b[32m'␛[2J'\x1b[0m",
  );
});

test('names the allowed outputs', () => {
  assert.throws(
    () => highlight('', { output: 'pdf' }),
    /^TypeError: output must be one of "html", "ansi", not "pdf"/,
  );
});
