import { Kind } from '../../sql/kind.js';
import { checkLimit } from '../../sql/limits.js';
import { WordFlag } from '../../sql/words.js';
import type { Term } from './terms.js';
import { setOf } from './vocabulary.js';

const GENERIC_TYPES = setOf('array struct map range uniontype table');

/** How far to look for the end of a generic type, so that comparisons cost a bounded search each. */
const LONGEST_TYPE = 2000;

/** The index of the `>` that closes the `<` at `at`, if all between could be the arguments of a type. */
function closingAngle(terms: Term[], at: number): number {
  for (let next = at, depth = 0; next < at + LONGEST_TYPE && next < terms.length; next++) {
    const { kind, text } = terms[next];
    if (text === '<' && GENERIC_TYPES.has(terms[next - 1].text)) checkLimit('nesting', ++depth);
    else if (/^>+$/.test(text) && (depth -= text.length) <= 0) return depth ? 0 : next;
    else if (kind === Kind.Operator ? /[^>:=]/.test(text) : /^(and|or|from|then|;)$/.test(text)) break;
  }
  return 0;
}

/** Spells the angle brackets of `ARRAY<STRUCT<a INT64>>` as round ones. */
export function spellGenericTypes(terms: Term[]): void {
  for (let at = 1; at < terms.length; at++) {
    if (terms[at].text !== '<' || !GENERIC_TYPES.has(terms[at - 1].text)) continue;
    for (const last = closingAngle(terms, at); at <= last; at++) {
      const term = terms[at];
      if (term.text[0] === '>') term.spelling = ')'.repeat(term.text.length);
      if (term.text !== '<') continue;
      term.spelling = '(';
      terms[at - 1].spelling = 'MAP';
      terms[at - 1].flags = WordFlag.Type;
    }
  }
}

/** A bracket that is open, and the first place where it can be closed if the text never does. */
interface Opening {
  term: Term;
  holdsQuery: boolean;
  limit?: Term;
}

/**
 * Respells terms so that their brackets match and hold no semicolon, which is all that the grammar asks.
 * Returns how many brackets are still to be closed after the last term.
 */
export function balanceBrackets(terms: Term[]): number {
  const open: Opening[] = [];
  const inner: Term[] = [];
  for (const term of terms) {
    const { spelling } = term;
    const top = open.at(-1);
    if (spelling === '(' || spelling === '[') checkLimit('nesting', open.push({ term, holdsQuery: false }));
    else if (spelling[0] === ')') {
      term.spelling = spelling.slice(0, open.length);
      open.length -= term.spelling.length;
    } else if (!top) continue;
    else if (spelling === 'SELECT' || spelling === 'DELETE') top.holdsQuery = true;
    else if (spelling === 'FROM' && !top.holdsQuery) top.limit ??= term;
    else if (spelling === ';') {
      top.limit ??= term;
      inner.push(term);
    }
  }
  let unclosed = 0;
  let limit: Term | undefined;
  for (const opening of open.reverse()) {
    limit = opening.limit ?? (opening.holdsQuery && limit?.spelling !== ';' ? undefined : limit);
    if (limit) opening.term.spelling = '';
    else unclosed++;
  }
  hideInnerSemicolons(inner.length ? terms : []);
  return unclosed;
}

function hideInnerSemicolons(terms: Term[]): void {
  let depth = 0;
  for (const term of terms) {
    const { spelling } = term;
    if (spelling === '(' || spelling === '[') depth++;
    else if (spelling[0] === ')') depth -= spelling.length;
    else if (spelling === ';' && depth) term.spelling = '';
  }
}
