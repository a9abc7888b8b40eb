import { checkArguments } from '../sql/arguments.js';
import { dialectChecks, resolveDialect, type DialectOptions } from '../sql/dialects.js';
import { Kind } from '../sql/kind.js';
import { Char, isLineEnd, isSpace } from '../sql/lexer/characters.js';
import { Scanner } from '../sql/scanner.js';
import { TextBuilder } from './text-builder.js';

/** The first line end in a range, or an empty string. */
function lineEndIn(text: string, from: number, to: number): string {
  for (let at = from; at < to; at++)
    if (isLineEnd(text.charCodeAt(at))) return text.startsWith('\r\n', at) ? '\r\n' : text[at];
  return '';
}

/** Whether the token must be followed by a line end. */
function endsLine({ kind, text, start }: Scanner): boolean {
  return kind >= Kind.Command || (kind === Kind.Hint && text.charCodeAt(start) !== Char.Slash);
}

/**
 * Removes comments and shrinks each run of white space to one space. Hints stay, and so do the line ends
 * that mean something: round client commands, separators and COPY rows, and between adjacent strings.
 */
export function compress(sql: string, options?: DialectOptions): string {
  checkArguments(sql, options, dialectChecks);
  const scanner = new Scanner(sql, resolveDialect(options?.dialect));
  const out = new TextBuilder();
  /** The source from `copied` to `codeEnd` is good as it stands. */
  let copied = 0;
  let codeEnd = 0;
  let needsLine = false;
  let afterString = false;
  /** The end of the name in a `USE name` that MySQL's client may end at its line. */
  let use = 0;
  for (let kind, first = true; (kind = scanner.nextCode()) !== Kind.End;) {
    const { start } = scanner;
    if (start > codeEnd) {
      const keepsLine =
        needsLine ||
        kind >= Kind.Command ||
        (afterString && kind === Kind.String) ||
        (codeEnd === use && kind !== Kind.Semicolon);
      const gap = codeEnd === 0 ? '' : (keepsLine && lineEndIn(sql, codeEnd, start)) || ' ';
      if (gap !== ' ' || start > codeEnd + 1 || sql.charCodeAt(codeEnd) !== Char.Space) {
        out.add(sql.slice(copied, codeEnd) + gap);
        copied = start;
      }
    }
    if (first && kind === Kind.Word && (sql.charCodeAt(start) | 32) === 117)
      use = scanner.match(/use[ \t]+[^\s;]+/iy, start);
    first = kind === Kind.Semicolon || kind >= Kind.Command;
    needsLine = endsLine(scanner);
    const { end } = scanner;
    if (!needsLine) scanner.skim(true);
    codeEnd = scanner.end;
    afterString = kind === Kind.String && codeEnd === end;
  }
  return out.finish(sql.slice(copied, codeEnd));
}

/** Removes comments and keeps all other text. Hints stay. A space keeps two tokens apart where a comment did. */
export function removeComments(sql: string, options?: DialectOptions): string {
  checkArguments(sql, options, dialectChecks);
  const scanner = new Scanner(sql, resolveDialect(options?.dialect));
  const out = new TextBuilder();
  let copied = 0;
  /** The last character kept before the current comment. */
  let before: number = Char.Space;
  for (let kind; (kind = scanner.next()) !== Kind.End; scanner.skim(false)) {
    if (kind !== Kind.LineComment && kind !== Kind.BlockComment) continue;
    const { start, end } = scanner;
    if (start > copied) before = sql.charCodeAt(start - 1);
    const separates = !isSpace(before) && end < sql.length && !isSpace(sql.charCodeAt(end));
    out.add(sql.slice(copied, start) + (separates ? ' ' : ''));
    if (separates) before = Char.Space;
    copied = end;
  }
  return out.finish(sql.slice(copied));
}
