import type { Dialect } from '../../sql/dialect.js';
import { Kind } from '../../sql/kind.js';
import { checkLimit } from '../../sql/limits.js';
import { WordFlag } from '../../sql/words.js';
import { balanceBrackets, spellGenericTypes } from './brackets.js';
import type { Term } from './terms.js';
import { setOf, vocabulary } from './vocabulary.js';

const NAME = 'x';
const KEYWORD = 'K';
const RESERVED = 'OR';

/** Spellings that end whatever comes before them, and so must not be given to a name by mistake. */
const BREAKS = setOf('WHERE WINDOW VALUES OUTPUT FOR JOIN MERGE DENY BEGIN END DO OVER INSERT');
const VERBS = setOf('SELECT INSERT UPDATE DELETE MERGE CREATE ALTER DROP DENY');
const CLICKHOUSE_WORDS = setOf('alias ttl materialized ephemeral settings');
const FRAMES = setOf('rows range groups');
const FIRST_WORDS = new Map(
  Object.entries({ with: 'CTE', replace: 'INSERT', desc: 'COPY', repeat: 'DO', for: 'IF', when: 'IF' }),
);
const BEFORE_STATEMENT = setOf('; BEGIN END THEN DO');
const BEFORE_VALUE = setOf(', + = SELECT WHERE BY ON FROM JOIN TABLE INTO UPDATE');
const BEFORE_EVENT = setOf('before after or show');
const AFTER_EVENT = setOf(', or on of to as using');
const AFTER_NAME = setOf(', ) ] = < > <= >= <> != || / :: as from is in like between asc desc');

function spellSymbol({ kind, text, start, end }: Term): string {
  switch (kind) {
    case Kind.QuotedName:
      return NAME;
    case Kind.Number:
      return '0';
    case Kind.String:
    case Kind.DollarString:
      return end - start > 1 ? "''" : '?';
    case Kind.Operator:
      return text === '*' || text === '::' ? text : text === '=' || text === ':=' ? '=' : '+';
    case Kind.Open:
      return text === '(' ? text : '[';
    case Kind.Close:
      return ')';
    case Kind.Comma:
    case Kind.Semicolon:
      return text;
    case Kind.Verbatim:
      return /^\w/.test(text) ? NAME : '?';
    case Kind.Dot:
    case Kind.Unknown:
      return '';
    default:
      return '?';
  }
}

/** The spelling of a word that the grammar has no rule for. */
function spellByFlags({ text, flags }: Term): string {
  if (flags & WordFlag.Type && text.length > 2) return 'BIT';
  if (flags & WordFlag.Reserved && text.length > 1) return text.endsWith(' by') ? 'BY' : RESERVED;
  return flags & WordFlag.Keyword ? KEYWORD : NAME;
}

/** Whether `WITH` starts common table expressions: `WITH name [(columns)] AS (`. */
function startsCte(terms: Term[], at: number): boolean {
  if (terms[at + 1]?.kind > Kind.QuotedName) return false;
  at += 2;
  if (terms[at]?.text === '(') {
    do at++;
    while (terms[at]?.kind <= Kind.QuotedName || terms[at]?.kind === Kind.Comma);
    at++;
  }
  const text = terms[at]?.text ?? '';
  return text === 'as' ? (terms[at + 1]?.text ?? '(') === '(' : text.startsWith('as ');
}

/** A word and its neighbours. */
interface Context {
  term: Term;
  /** What the vocabulary or the dialect says that the word is. */
  spelling: string;
  before: Term;
  /** The text of the next term. */
  after: string;
  next: Term | undefined;
}

const START = { text: '', spelling: ';' } as Term;

/** The first word of a statement, where some words mean something else. */
function spellFirstWord({ term: { text }, spelling, after }: Context): string {
  if (after === ':=') return NAME;
  if (after !== '(' && FIRST_WORDS.has(text)) return FIRST_WORDS.get(text)!;
  return spelling === 'FOR' || spelling === 'WITH' || text.startsWith('fetch') ? KEYWORD : spelling;
}

function isFunction({ term: { text, flags }, spelling, before }: Context): boolean {
  if (/^(insert|values|merge|offset|collate|filter)$/.test(text))
    return /^[+=,[]|SELECT/.test(before.spelling) || (before.text === '(' && text !== 'values');
  if (spelling === 'NIL') return /^(current_|local|sys)/.test(text);
  if (spelling === 'TABLE') return /^(FROM|JOIN|,)$/.test(before.spelling);
  return (spelling === RESERVED || spelling === KEYWORD) && (flags & WordFlag.Function) > 0;
}

/** Whether a verb names an event or a privilege: `AFTER INSERT`, `GRANT UPDATE ON`. */
function isEvent({ spelling, before, after }: Context): boolean {
  return VERBS.has(spelling) && (BEFORE_EVENT.has(before.text) || AFTER_EVENT.has(after));
}

/** Whether a keyword that is not reserved is used as a name: `SELECT start, offset FROM settings`. */
function isName({ term: { text }, spelling, before, after, next }: Context): boolean {
  if (spelling === 'NIL' || spelling === 'BIT' || text === 'default') return false;
  if (AFTER_NAME.has(after)) return true;
  if (/^[,(]/.test(before.spelling) && next && next.flags & WordFlag.Type)
    return !/^(add|modify|change|interval|out|inout|variadic)$/.test(text);
  if (spelling === RESERVED) return before.spelling === 'FROM' && after !== '(';
  return BREAKS.has(spelling) && BEFORE_VALUE.has(before.spelling) && after !== '(';
}

/** The spelling that a word has in this dialect, whatever its neighbours. */
function lookUp(term: Term, { base }: Dialect): string {
  if (CLICKHOUSE_WORDS.has(term.text) && base !== 'clickhouse') return spellByFlags(term);
  // MySQL's CONVERT takes its type last.
  if (term.text.endsWith('convert') && !/^(mysql|mariadb)$/.test(base) && vocabulary.has(term.text))
    return 'EXTRACT';
  return vocabulary.get(term.text) ?? spellByFlags(term);
}

/** The spelling of a word or phrase. The grammar sees one token ahead, so this settles what needs more. */
function spellWord(terms: Term[], at: number, dialect: Dialect, inCase: boolean): string {
  const term = terms[at];
  const { text, flags } = term;
  const spelling = lookUp(term, dialect);
  if (spelling === NAME || (spelling === 'END' && inCase)) return spelling;
  const before = terms[at - 1] ?? START;
  const next = terms[at + 1];
  const after = next?.text ?? '';
  const context = { term, spelling, before, after, next };
  if (spelling === 'CAST' || spelling === 'EXTRACT') return after === '(' ? spelling : NAME;
  if (/pivot$/.test(text) && /^[;(]/.test(before.spelling) && next?.kind <= Kind.QuotedName) return 'FROM';
  if (BEFORE_STATEMENT.has(before.spelling) && !inCase) return spellFirstWord(context);
  if (text === 'with' && startsCte(terms, at)) return 'CTE';
  if (text === 'when' && before.spelling === 'INSERT') return 'BY';
  if (FRAMES.has(text) && startsFrame(before, next)) return 'ROWS';
  if (after === '(' && isFunction(context)) return NAME;
  // Examples call their table "table", although no database would take that.
  if (text === 'table' && /^(FROM|JOIN|UPDATE)$/.test(before.spelling)) return NAME;
  if (isEvent(context)) return flags & WordFlag.Reserved ? RESERVED : KEYWORD;
  if (flags & WordFlag.Reserved || !isName(context)) return spelling;
  return flags & WordFlag.Type ? 'BIT' : KEYWORD;
}

/** `ROWS 2 PRECEDING`, as against `FETCH FIRST 2 ROWS ONLY`. */
function startsFrame(before: Term, next: Term | undefined): boolean {
  return next?.kind === Kind.Number
    ? before.spelling !== '0'
    : /^(unbounded|current row|interval)/.test(next?.text ?? '');
}

/** Gives each term its spelling. */
function spellTerms(terms: Term[], dialect: Dialect): void {
  let cases = 0;
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at];
    term.spelling ||= term.kind === Kind.Word ? spellWord(terms, at, dialect, cases > 0) : spellSymbol(term);
    if (term.spelling === 'CASE') checkLimit('nesting', ++cases);
    else if (term.spelling === 'END' && cases) cases--;
    else if (term.spelling === ';') cases = 0;
  }
}

/**
 * The text that the grammar parses for these terms, which start at `start`. Every term keeps its offset,
 * comments are blank, and each kind of literal, name and keyword has one form in all dialects.
 */
export function mask(terms: Term[], start: number, dialect: Dialect): string {
  spellGenericTypes(terms);
  spellTerms(terms, dialect);
  const unclosed = balanceBrackets(terms);
  let text = '';
  for (const term of terms) text += ' '.repeat(term.start - start - text.length) + term.spelling;
  return text + ')'.repeat(unclosed);
}
