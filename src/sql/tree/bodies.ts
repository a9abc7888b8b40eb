import type { Dialect } from '../dialect.js';
import { Kind } from '../kind.js';
import { Scanner } from '../scanner.js';
import type { Tokens } from './tokens.js';

/** The inside of a dollar-quoted string that is SQL or PL/pgSQL. */
export interface CodeBody {
  tag: string;
  code: string;
  /** Whether it is a procedural block, rather than plain statements. */
  isBlock: boolean;
}

/** How many tokens may stand between a body and its LANGUAGE. */
const REACH = 64;

/** The code in a dollar-quoted token, if that is the body of a routine in SQL or PL/pgSQL. */
export function findCodeBody(tokens: Tokens, at: number, dialect: Dialect): CodeBody | undefined {
  const before = tokens.word(at - 1);
  const isDo = before === 'DO' || (tokens.word(at - 3) === 'DO' && tokens.word(at - 2) === 'LANGUAGE');
  if (!isDo && before !== 'AS' && before !== 'IMMEDIATE') return undefined;
  const source = tokens.source(at);
  const tag = source.slice(0, source.indexOf('$', 1) + 1);
  if (source.length < 2 * tag.length || !source.endsWith(tag)) return undefined;
  const code = source.slice(tag.length, -tag.length);
  const scanner = new Scanner(code, dialect);
  const first =
    scanner.nextCode() === Kind.Word ? (scanner.word()?.text ?? '') : code.slice(scanner.start, scanner.end);
  const isBlock = /^(BEGIN|DECLARE|<<)$/.test(first) || first === '#' || /^\s*#\w/.test(code);
  // Snowflake's routines and scripts are SQL unless they say otherwise.
  const unstated = isDo
    ? 'plpgsql'
    : dialect.base === 'snowflake' && (isBlock || before === 'AS')
      ? 'sql'
      : '';
  const language = findLanguage(tokens, at, -1) ?? findLanguage(tokens, at, 1) ?? unstated;
  return /^(sql|plpgsql)$/.test(language) ? { tag, code, isBlock } : undefined;
}

function findLanguage(tokens: Tokens, body: number, direction: number): string | undefined {
  for (let at = body + direction, depth = 0; Math.abs(at - body) < REACH; at += direction) {
    const kind = tokens.kinds[at];
    if (kind === Kind.End || kind === Kind.Semicolon) break;
    if (kind === Kind.Open || kind === Kind.Close) depth += kind === Kind.Open ? 1 : -1;
    else if (depth === 0 && tokens.word(at) === 'LANGUAGE' && tokens.phraseEnds[at] > at)
      return tokens
        .source(at + 1)
        .replace(/['"]/g, '')
        .toLowerCase();
  }
  return undefined;
}
