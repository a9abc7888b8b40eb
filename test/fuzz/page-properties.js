import assert from 'node:assert/strict';
import { load } from 'cheerio';
import MarkdownIt from 'markdown-it';
import { annotate, renderHtml } from 'show-the-docs';
import markdownItPlugin from 'show-the-docs/markdown-it';
import { assertNested } from '../support/assertions.js';

const markdown = new MarkdownIt().use(markdownItPlugin);

/** What an HTML parser makes of line ends and NUL is not ours to keep. */
const visible = (text) => text.replace(/[\s\0\ufffd]/g, '');

function assertOnlyText(html, tags, text) {
  const $ = load(html, {}, false);
  assert.deepEqual(
    $('*')
      .not(tags)
      .toArray()
      .map(({ name }) => name),
    [],
  );
  assert.equal(visible($.text()), visible(text));
}

/** What must hold for any SQL on its way into a page. */
export const pageProperties = {
  async 'annotations are in order and nest'(sql, { dialect }) {
    assertNested((await annotate(sql, { lang: dialect })).annotations, sql);
  },

  async 'renderHtml makes no markup of the text'(sql, { dialect }) {
    assertOnlyText(await renderHtml(sql, { lang: dialect }), 'pre, code, a, span', sql);
  },

  'the markdown-it plugin makes no markup of the text'(sql, { dialect }) {
    assertOnlyText(markdown.render(`~~~~~~${dialect}\n${sql}\n~~~~~~`), 'show-the-docs, pre, code', sql);
  },
};
