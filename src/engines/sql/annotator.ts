import { findStatements } from '../../split/splitter.js';
import type { Dialect } from '../../sql/dialect.js';
import { resolveDialect } from '../../sql/dialects.js';
import { Kind } from '../../sql/kind.js';
import type { Annotator, AnnotatorInput, Mark } from '../language.js';
import { mask } from './mask.js';
import { readTerms, type Term } from './terms.js';
import { TreeReader } from './tree-reader.js';

/** Bodies inside bodies are read this deep. Each level scans its text again. */
const DEEPEST_BODY = 4;

const BODY_LANGUAGES = /^(sql|plpgsql)$/;

/** The range of the SQL or PL/pgSQL inside the string that is a routine's body, if there is one. */
function findBody(code: string, terms: Term[]): [start: number, end: number] | undefined {
  const named = terms[terms.findIndex(({ text }) => text === 'language') + 1 || terms.length];
  if (named && !BODY_LANGUAGES.test(code.slice(named.start, named.end).toLowerCase().replace(/['"]/g, '')))
    return undefined;
  const body = terms.find(({ kind }, at) => {
    const follows = terms[at - 1]?.text ?? '';
    if (kind === Kind.DollarString) return /^(as|do|immediate|sql|plpgsql)$/.test(follows);
    return kind === Kind.String && named && /^(as|do)$/.test(follows);
  });
  if (!body) return undefined;
  const text = code.slice(body.start, body.end);
  const quote = /^(\$[^$]*\$|')/.exec(text)?.[0];
  if (!quote) return undefined;
  const closed = text.length >= 2 * quote.length && text.endsWith(quote);
  const end = body.end - (closed ? quote.length : 0);
  // A quote inside a quoted body is doubled, and would not scan as what it stands for.
  const start = body.start + quote.length;
  return quote === "'" && code.slice(start, end).includes("'") ? undefined : [start, end];
}

class SqlAnnotator {
  readonly marks: Mark[] = [];
  /** The functions that the snippet itself defines. */
  readonly routines = new Set<string>();

  constructor(
    private readonly input: AnnotatorInput,
    private readonly dialect: Dialect,
  ) {}

  annotate(start: number, end: number, owner?: string, depth = 0): void {
    const { code, parse } = this.input;
    const terms = readTerms(code, this.dialect, start, end);
    if (!terms.length) return;
    const offset = terms[0].start;
    const reader = new TreeReader(terms, offset, this, this.dialect, owner);
    reader.read(parse(mask(terms, offset, this.dialect)));
    const body = reader.hasBody && depth < DEEPEST_BODY && findBody(code, terms);
    if (body) this.annotate(...body, reader.owner, depth + 1);
  }
}

/** Annotates SQL in any dialect, one masked statement at a time. */
export const annotateSql: Annotator = (input) => {
  const dialect = resolveDialect(input.lang);
  const annotator = new SqlAnnotator(input, dialect);
  for (const { start, end } of findStatements(input.code, dialect)) annotator.annotate(start, end);
  const { marks, routines } = annotator;
  // A function of the user's may have a built-in's name, and be called before it is defined.
  if (routines.size)
    for (const mark of marks)
      if (mark.role === 'function' && routines.has(mark.keys?.[0] ?? '')) delete mark.keys;
  return marks;
};
