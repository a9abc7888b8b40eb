import type { Filter, Manual } from '../import/manual.js';
import { excerptOf, sectionsIn } from '../import/outline.js';
import { passagesOf } from '../import/table.js';
import { openPage } from './outline.js';
import { laterTable, table } from './table.js';

const tables: Filter = function* (pages, context) {
  const open = (name: string) => openPage(pages, name);
  yield* passagesOf(table, open, context);
  yield* passagesOf(laterTable, open);
};

const FUNCTION_PAGES = ['lang_aggfunc', 'lang_corefunc', 'lang_mathfunc', 'windowfunctions'];

/** The functions of the definition lists. `min` and `max` are in two, and get both passages. */
const functions: Filter = function* (pages) {
  const definitions = FUNCTION_PAGES.flatMap((name) => sectionsIn(openPage(pages, name)!)).map((section) => {
    const names = section.term?.texts.flatMap((text) => /^\w+(?=\()/.exec(text)?.[0] ?? []);
    return { section, names: [...new Set(names)] };
  });
  for (const { section, names } of definitions) {
    const all = definitions.filter((other) => other.names.some((name) => names.includes(name)));
    const html = all.map((other) => excerptOf(other.section).html).join('');
    // The window functions have no anchors of their own, but their list has.
    const url = section.url.replace(/(windowfunctions.html)#.*/, '$1#biwinfunc');
    yield { url, html, ...named(names) };
  }
};

const jsonFunctions: Filter = function* (pages) {
  for (const section of sectionsIn(openPage(pages, 'json1')!))
    if (/^The json.* functions?$/.test(section.title)) {
      const names = section.title.match(/\bjsonb?\w*/g)!;
      // A section for several functions has an anchor for each, in the same order.
      const urlOf = (at: number) =>
        section.ids.length > names.length ? section.url.replace(/#.*/, `#${section.ids[at]}`) : section.url;
      yield* names.map((name, at) => ({ ...excerptOf(section), url: urlOf(at), ...named([name]) }));
    }
};

function named(names: string[]) {
  return {
    title: names.map((name) => `${name}()`).join(', '),
    keys: names.map((name) => `function:${name}`),
  };
}

const pragmas: Filter = function* (pages) {
  for (const section of sectionsIn(openPage(pages, 'pragma')!)) {
    const names = section.ids.flatMap((id) => /^pragma_(\w+)/.exec(id)?.[1] ?? []);
    const url = section.url.replace(/#.*/, `#pragma_${names[0]}`);
    yield { ...excerptOf(section), url, keys: names.map((name) => `setting:${name}`) };
  }
};

export const manual: Manual = {
  repository: {
    marker: 'lang_select.html',
    files: ['*.html'],
    installed: ['/usr/share/doc/sqlite*/lang_select.html'],
    debian: 'sqlite3-doc',
    upstream: 'https://sqlite.org/2022/sqlite-doc-3400100.zip',
  },
  filters: [tables, functions, jsonFunctions, pragmas],
  describe(pages) {
    const version = /Version (3[\d.]*\d)/.exec(pages.text('index.html'))?.[1] ?? '3';
    const url = 'https://sqlite.org/copyright.html';
    return {
      source: `SQLite ${version} manual`,
      licence: { name: 'Public domain', url },
      licenceText: `SQLite's authors have dedicated its documentation to the public domain: ${url}\n`,
    };
  },
};
