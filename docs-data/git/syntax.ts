import type { Filter, Passage } from '../import/manual.js';
import { PAGE_URL, readPage, sectionOf, termsIn } from './page.js';

/** Each is the run of a section's paragraphs from the one that `from` matches to the one that `to` does. */
const TOPICS = [
  {
    key: 'syntax:section',
    title: 'A section that this manual does not list',
    summary: 'It may belong to another tool or a newer Git, or be misspelt.',
    section: '_syntax',
    from: /consists of sections/,
  },
  {
    key: 'syntax:subsection',
    title: 'Subsection',
    summary: 'Names the one remote, branch, URL or tool that the keys below are about.',
    section: '_syntax',
    from: /divided into subsections/,
    to: /Subsection names/,
  },
  {
    key: 'syntax:dotted subsection',
    title: 'Subsection, in the old form',
    section: '_syntax',
    from: /deprecated \[section\.subsection\]/,
  },
  {
    key: 'syntax:unlisted key',
    title: 'A key that this manual does not list',
    summary:
      'It may belong to another tool or a newer Git, or be misspelt: Git ignores a key that it does not know.',
    section: '_variables',
    from: /non-comprehensive/,
    to: /their own variables/,
  },
];

/** Passages on the file's syntax, for what has no entry of its own. */
export const syntax: Filter = function* (pages, { warn }): Iterable<Passage> {
  const $ = readPage(pages);
  for (const { key, title, summary, section, from, to = from } of TOPICS) {
    const paragraphs = sectionOf($, section).children().toArray();
    const [first, last] = [from, to].map((pattern) =>
      paragraphs.findIndex((paragraph) => pattern.test($(paragraph).text().replace(/\s+/g, ' '))),
    );
    const html = $.html(paragraphs.slice(first, last + 1));
    if (first < 0 || last < first) warn(`no passage for ${key}`);
    else yield { keys: [key], title, summary, url: `${PAGE_URL}#${section}`, html };
  }
};

/** A passage for each kind of `includeIf` condition. */
export const conditions: Filter = (pages) => {
  const $ = readPage(pages);
  return termsIn($, sectionOf($, '_conditional_includes')).map(({ text, definition }) => ({
    keys: [`condition:${text.split(':')[0]}`],
    title: text,
    url: `${PAGE_URL}#_conditional_includes`,
    html: definition.html()!,
  }));
};
