// The grammar sees one token ahead. This settles the words that need more, or that dialects disagree on.
import type { Dialect } from '../../sql/dialect.js';
import { Kind } from '../../sql/kind.js';
import { WordFlag } from '../../sql/words.js';
import { isName, type Term } from './terms.js';
import { KEYWORD, NAME, RESERVED, setOf, TYPE, vocabulary } from './vocabulary.js';

/** Whether a word starts a statement, or is in a CASE that is waiting for its END. */
export type Position = 'first' | 'in case' | 'other';

/** A word and its neighbours. Only the terms before it have their spellings yet. */
interface Context {
  text: string;
  flags: number;
  /** What the word is on its own. */
  spelling: string;
  before: Term;
  next: Term;
  afterNext: Term;
  isMysql: boolean;
}

/** The verb of any statement that the grammar has no rule for. */
const COMMAND = 'GO';

const EDGE = { kind: Kind.End, text: '', flags: 0, spelling: ';' } as Term;

/** Spellings that end whatever comes before them, and so must not be given to a name by mistake. */
const BREAKS = setOf('WHERE WINDOW VALUES OUTPUT FOR JOIN MERGE DENY BEGIN END DO OVER INSERT');
const VERBS = setOf('SELECT INSERT UPDATE DELETE MERGE CREATE ALTER DROP DENY');
const STARTS_STATEMENT = setOf(
  'CTE SET SHOW COPY TABLE VALUES IF BEGIN END THEN DO CASE FROM JOIN INTO WHERE BY OVER NIL BIT',
);
const BEFORE_NAME = setOf(', + = SELECT WHERE BY ON FROM JOIN TABLE INTO UPDATE');
const AFTER_NAME = setOf(', ) ] as from is in like between asc desc');
const BEFORE_OPERAND = setOf(', + = SELECT WHERE BY ON THEN');
const AFTER_OPERAND = new Set([
  ...setOf('and or then else end when where having limit'),
  'group by',
  'order by',
]);
const BEFORE_TARGET = /^(table|update|delete from|\w+ into|if not exists)$/;
const AFTER_TARGET = setOf('( values select set where');
const BEFORE_EVENT = setOf('before after or show');
const AFTER_EVENT = setOf(', or on of to as using');
const CLICKHOUSE_WORDS = setOf('alias ttl materialized ephemeral settings');

/** What these words are when they start a statement. */
const FIRST_WORDS = new Map(
  Object.entries({ with: 'CTE', replace: 'INSERT', desc: 'COPY', repeat: 'DO', for: 'IF', when: 'IF' }),
);

const startsValue = ({ spelling }: Term) => /^[+=,[]|SELECT|BY/.test(spelling);

const frame = ({ before, next }: Context) =>
  (next.kind === Kind.Number
    ? before.spelling !== '0'
    : /^(unbounded|current row|interval)/.test(next.text)) && 'ROWS';

const pivot = ({ before, next }: Context) => /^[;(]/.test(before.spelling) && isName(next) && 'FROM';

/** Words and phrases with a second meaning, and the spelling that they have then. */
const SECOND_MEANINGS = new Map<string, (context: Context) => string | false>(
  Object.entries({
    rows: frame,
    range: frame,
    groups: frame,
    pivot,
    unpivot: pivot,
    analyze: ({ before }) => before.spelling !== ';' && 'TEMP',
    binary: ({ before, next }) =>
      (startsValue(before) || /^(WHERE|LIKE|OR)$/.test(before.spelling)) &&
      isName(next) &&
      !next.flags &&
      RESERVED,
    set: ({ next, isMysql }) => isMysql && next.text === '(' && TYPE,
    union: ({ before, next, afterNext }) =>
      next.text === '(' && before.spelling === NAME && isName(afterNext) && afterNext.flags === 0 && TYPE,
    array: ({ before, next }) => next.text === '[' && before.text !== '::' && RESERVED,
    // DuckDB's queries may start with FROM.
    as: ({ next }) => next.text === 'from' && ';',
    exclude: ({ before }) => before.text === '*' && KEYWORD,
    columns: ({ before, next }) => next.text === '(' && /^['x?]/.test(before.spelling) && 'WITH',
    reset: ({ before, next }) => /^[x),]/.test(before.spelling) && !followsName(next) && 'SET',
    straight_join: ({ before }) => /^(SELECT|FLAG|OR)$/.test(before.spelling) && RESERVED,
    // Examples call their table "table", although no database would take that.
    table: ({ before }) => /^(FROM|JOIN|UPDATE)$/.test(before.spelling) && NAME,
    value: ({ before, next }) => next.text === '(' && /^[x)]/.test(before.spelling) && RESERVED,
    when: ({ before }) => (before.spelling === 'INSERT' ? 'BY' : before.text.startsWith('for each') && 'KEY'),
    'on update': ({ next }) => /^(current_|now$|local)/.test(next.text) && 'DEF',
    'for each row': ({ next }) => /^(set|call|if)$/.test(next.text) && 'DO',
  } satisfies Record<string, (context: Context) => string | false>),
);

const isMysql = ({ base }: Dialect) => base === 'mysql' || base === 'mariadb';

function spellByFlags({ text, flags }: Term): string {
  if (flags & WordFlag.Type && text.length >= TYPE.length) return TYPE;
  if (flags & WordFlag.Reserved && text.length >= RESERVED.length)
    return text.endsWith(' by') ? 'BY' : RESERVED;
  return flags & WordFlag.Keyword ? KEYWORD : NAME;
}

function spellAlone(term: Term, dialect: Dialect): string {
  const listed = vocabulary.get(term.text);
  if (!listed || (CLICKHOUSE_WORDS.has(term.text) && dialect.base !== 'clickhouse'))
    return spellByFlags(term);
  // MySQL's DATEDIFF takes no date part, and its CONVERT takes the type last.
  if (isMysql(dialect)) return term.text === 'datediff' ? NAME : listed;
  return term.text.endsWith('convert') ? 'EXTRACT' : listed;
}

function spellFirstWord(context: Context): string {
  const { text, flags, spelling, next } = context;
  if (next.text === ':=') return NAME;
  if (next.text !== '(' && FIRST_WORDS.has(text)) return FIRST_WORDS.get(text)!;
  if (flags & WordFlag.Function && next.text === '(') return NAME;
  if (text.startsWith('fetch')) return COMMAND;
  if (VERBS.has(spelling) || STARTS_STATEMENT.has(spelling) || /^(and|or|not|exists)\b/.test(text))
    return spelling;
  return flags & (WordFlag.Statement | WordFlag.Reserved) || !followsName(next) ? COMMAND : NAME;
}

/** Whether the term is one that follows names, and not keywords. */
function followsName({ kind, text }: Term): boolean {
  return kind === Kind.Operator ? !/^[-+*~@]$/.test(text) : AFTER_NAME.has(text);
}

/** Whether the `WITH` at `at` starts common table expressions: `WITH name [(columns)] AS (`. */
function startsCte(terms: Term[], at: number): boolean {
  if (!isName(terms[at + 1])) return false;
  at += 2;
  if (terms[at]?.text === '(') {
    do at++;
    while (isName(terms[at]) || terms[at]?.kind === Kind.Comma);
    at++;
  }
  const text = terms[at]?.text ?? '';
  return text === 'as' ? (terms[at + 1]?.text ?? '(') === '(' : text.startsWith('as ');
}

/** Whether a keyword before a bracket is a function: `LEFT(`, `a = VALUES(a)`. */
function isFunction({ text, flags, spelling, before }: Context): boolean {
  if (/^(insert|values|merge|offset|collate|filter|mod|r?like|ilike|regexp|glob|window)$/.test(text))
    return startsValue(before) || (before.text === '(' && text !== 'values');
  if (/^(any|some|default)$/.test(text)) return /^(,|SELECT)/.test(before.spelling);
  if (spelling === 'NIL') return /^(current_|local|sys|utc_|isnull)/.test(text);
  return (spelling === RESERVED || spelling === KEYWORD) && (flags & WordFlag.Function) > 0;
}

/** Whether a verb names an event or a privilege: `AFTER INSERT`, `GRANT UPDATE ON`. */
function isEvent({ spelling, before, next }: Context): boolean {
  return VERBS.has(spelling) && (BEFORE_EVENT.has(before.text) || AFTER_EVENT.has(next.text));
}

/** Whether a keyword that is not reserved is used as a name: `SELECT start, offset FROM output`. */
function isUsedAsName({ text, spelling, before, next }: Context): boolean {
  if (spelling === 'NIL' || spelling === TYPE || text === 'default') return false;
  if (followsName(next)) return true;
  if (BEFORE_OPERAND.has(before.spelling) && (next === EDGE || AFTER_OPERAND.has(next.text))) return true;
  if (BEFORE_TARGET.test(before.text) && AFTER_TARGET.has(next.text))
    return !/^(FLAG|TOP|VALUES|TABLE)$/.test(spelling) && text !== 'partition';
  if (/^[,(]/.test(before.spelling) && next.flags & WordFlag.Type)
    return !/^(add|modify|change|interval|out|inout|variadic)$/.test(text);
  if (next.text === '(') return false;
  return spelling === RESERVED
    ? before.spelling === 'FROM'
    : BREAKS.has(spelling) && BEFORE_NAME.has(before.spelling);
}

/** The spelling of the word or phrase at `at`. */
export function spellWord(terms: Term[], at: number, dialect: Dialect, position: Position): string {
  const { text, flags } = terms[at];
  const spelling = spellAlone(terms[at], dialect);
  if (spelling === NAME || (spelling === 'END' && position === 'in case')) return spelling;
  const before = terms[at - 1] ?? EDGE;
  const next = terms[at + 1] ?? EDGE;
  if (spelling === 'CAST' || spelling === 'EXTRACT')
    return next.text === '(' ? spelling : flags & WordFlag.Reserved ? RESERVED : NAME;
  const context = {
    text,
    flags,
    spelling,
    before,
    next,
    afterNext: terms[at + 2] ?? EDGE,
    isMysql: isMysql(dialect),
  };
  const second = SECOND_MEANINGS.get(text)?.(context);
  if (second) return second;
  if (position === 'first') return spellFirstWord(context);
  if (text === 'with' && startsCte(terms, at)) return 'CTE';
  if (next.text === '(' && isFunction(context)) return NAME;
  if (isEvent(context)) return flags & WordFlag.Reserved ? RESERVED : KEYWORD;
  if (flags & WordFlag.Reserved || !isUsedAsName(context)) return spelling;
  return flags & WordFlag.Type ? TYPE : KEYWORD;
}
