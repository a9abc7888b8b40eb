// Runs the SQL annotator on the committed grammar, with no docs.
import fs from 'node:fs';
import { setAssetsUrl } from '../../src/docs/assets.ts';
import { annotateSql } from '../../src/engines/sql/annotator.ts';
import { loadParser } from '../../src/engines/tree-sitter.ts';

setAssetsUrl(new URL('../../dist/assets/', import.meta.url).href);

export const parse = await loadParser(
  fs.readFileSync(new URL('../../grammars/sql/tree-sitter-sql.wasm', import.meta.url)),
);

export const hasError = (node) => node.type === 'ERROR' || node.children.some(hasError);

/** Every mark of the code. `watch` is shown each masked statement and its tree. */
export function marksOf(code, lang = 'sql', watch = () => {}) {
  const watched = (text) => {
    const root = parse(text);
    watch(text, root);
    return root;
  };
  return annotateSql({ code, lang, parse: watched });
}

/** Takes the « and » out of a snippet, and gives the range that they enclosed. */
export function unmark(marked) {
  return { code: marked.replace(/[«»]/g, ''), start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
}

/** The term whose range is exactly the «marked» one. */
export function termAt(marked, lang) {
  const { code, start, end } = unmark(marked);
  return marksOf(code, lang).find((mark) => !mark.decoration && mark.start === start && mark.end === end);
}
