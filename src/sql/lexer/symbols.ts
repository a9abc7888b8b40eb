// Tokens that start with anything but a letter. Each function is called with the token one character long.
import { Kind } from '../kind.js';
import { Char, isDigit, isLetter, isLetterOrDigit, Trait } from './characters.js';
import { isBracketName, isOperatorUse, isTemporaryName } from './guesses.js';
import {
  blockCommentEnd,
  closerEnd,
  executableCommentEnd,
  nameEnd,
  numberEnd,
  quotedEnd,
  stringEnd,
} from './literals.js';
import { operatorEnd, PERCENT_PLACEHOLDER, startsDashComment } from './operators.js';
import type { Source } from './source.js';

/** A template tag longer than this is taken for an unclosed one. */
const LONGEST_TEMPLATE = 16384;

/** After a value, `?` is one of PostgreSQL's operators if another value follows it. */
const QUESTION_OPERATOR =
  /\?(?:[&#|-](?!\|\s*')|\s*(?:['$?(]|(?!(?:and|or|as|from|then|else|end|where|rows?|order|group|limit|offset)\b)[a-z_]))/iy;

/** A number, or a name that starts with digits. */
export function scanNumber(source: Source, start: number): Kind {
  const end = numberEnd(source, start);
  if (!isLetter(source.code(end))) return source.emit(Kind.Number, end);
  source.end = nameEnd(source, end);
  const suffixed =
    source.match(/0x[\da-f_]+|0[bo][\d_]+/iy, start) || source.match(/bd|[kmgtp]b?|[blsydf]/iy, end);
  return suffixed === source.end ? Kind.Number : Kind.Word;
}

export function scanSymbol(source: Source, start: number, code: number): Kind {
  const { syntax } = source;
  const next = source.code(start + 1);
  switch (code) {
    case Char.Quote:
      return source.emit(Kind.String, stringEnd(source, start, syntax.backslashEscapes));
    case Char.DoubleQuote:
      if (syntax.doubleQuotedStrings)
        return source.emit(Kind.String, stringEnd(source, start, syntax.backslashEscapes));
      return source.emit(Kind.QuotedName, stringEnd(source, start, syntax.backslashEscapes && 'guess'));
    case Char.Backtick:
      return source.emit(Kind.QuotedName, quotedEnd(source, start, code, syntax.backslashEscapes && 'guess'));
    case Char.Dot:
      return isDigit(next) && !source.touchesValue(start) && source.code(start - 1) !== Char.Dot
        ? scanNumber(source, start)
        : Kind.Dot;
    case Char.OpenBracket:
      return syntax.bracketNames === true || (syntax.bracketNames && isBracketName(source, start))
        ? source.emit(Kind.QuotedName, quotedEnd(source, start, Char.CloseBracket, false))
        : Kind.Open;
    case Char.CloseBracket:
    case Char.CloseBrace:
      return Kind.Close;
    case Char.OpenBrace:
      return scanBrace(source, start, next);
    case Char.Dollar:
      return scanDollar(source, start, next);
    case Char.Colon:
      return scanColon(source, start, next);
    case Char.Hash:
      return scanHash(source, start, next) || scanOperator(source, start);
    case Char.At:
      return scanAt(source, start) || scanOperator(source, start);
    case Char.Minus:
    case Char.Slash:
      return scanComment(source, start, code, next) || scanOperator(source, start);
    case Char.Question:
    case Char.Percent:
    case Char.Ampersand:
      return scanPlaceholder(source, start, code) || scanOperator(source, start);
    default:
      return source.traits[code] & Trait.Operator ? scanOperator(source, start) : Kind.Unknown;
  }
}

function scanOperator(source: Source, start: number): Kind {
  return source.emit(Kind.Operator, operatorEnd(source, start));
}

/** Like the functions below that an operator is the alternative to, it gives `Kind.End` for no match. */
function scanComment(source: Source, start: number, code: number, next: number): Kind {
  const { slashComments, nestedComments } = source.syntax;
  const isHint = source.code(start + 2) === Char.Plus;
  if (code === Char.Minus)
    return startsDashComment(source, start)
      ? source.comment(isHint ? Kind.Hint : Kind.LineComment, source.lineEnd(start))
      : Kind.End;
  if (next === Char.Star) {
    const kind = isHint || source.match(/\/\*M?!/y, start) ? Kind.Hint : Kind.BlockComment;
    const versioned = kind === Kind.Hint && source.match(/\/\*M?!\d{5}/y, start);
    return source.comment(
      kind,
      versioned ? executableCommentEnd(source, start) : blockCommentEnd(source, start, nestedComments),
    );
  }
  const isComment =
    next === Char.Slash && slashComments && (slashComments === true || !isOperatorUse(source, start, 2));
  return isComment ? source.comment(Kind.LineComment, source.lineEnd(start)) : Kind.End;
}

function scanHash(source: Source, start: number, next: number): Kind {
  const { hashComments } = source.syntax;
  if (hashComments === 'guess') {
    if (isTemporaryName(source, start))
      return source.emit(Kind.Word, nameEnd(source, start + (next === Char.Hash ? 2 : 1)));
    const isPath = source.match(/#(?:>|-(?!-))/y, start) && source.followsValue(start);
    if (isPath || isOperatorUse(source, start, next === Char.Hash ? 2 : 1)) return Kind.End;
  }
  if (hashComments) return source.comment(Kind.LineComment, source.lineEnd(start));
  const end = nameEnd(source, start);
  return end > start + 1 ? source.emit(Kind.Word, end) : Kind.End;
}

function scanPlaceholder(source: Source, start: number, code: number): Kind {
  let end = 0;
  if (code === Char.Percent) {
    if (!source.touchesValue(start)) end = source.match(PERCENT_PLACEHOLDER, start);
  } else if (code === Char.Ampersand) {
    if (source.syntax.blocks === 'plsql') end = source.match(/&&?\w+/y, start);
  } else if (!(
    source.traits[code] & Trait.Operator &&
    source.followsValue(start) &&
    source.match(QUESTION_OPERATOR, start)
  ))
    end = source.match(/\?\d*/y, start);
  return end ? source.emit(Kind.Placeholder, end) : Kind.End;
}

/** `@a`, `@@a`, `@'a'` and `@stage/path`. */
function scanAt(source: Source, start: number): Kind {
  const { customOperators, stages, hashComments } = source.syntax;
  const code = source.code(start + 1);
  if (customOperators && (!isLetter(code) || source.followsValue(start))) return Kind.End;
  if (code === Char.Quote || code === Char.DoubleQuote || code === Char.Backtick)
    return source.emit(Kind.Variable, quotedEnd(source, start + 1, code, false));
  const marked = stages && source.match(/@[~%]/y, start);
  const name =
    marked || (code === Char.At || (code === Char.Hash && hashComments === 'guess') ? start + 2 : start + 1);
  let end = nameEnd(source, name);
  if (hashComments === 'guess') end = source.match(/#\w[#\w]*/y, end) || end;
  if (end === name && !marked) return Kind.End;
  // Where `@a/2` may be a division, only the place tells a stage.
  const mayBeStage =
    stages &&
    (hashComments === true || /^(FROM|INTO|LIST|REMOVE)$/.test(source.wordBefore(start)?.text ?? ''));
  const pathEnd = mayBeStage ? source.match(/(?:\.(?:[\w$%]+|"[^";\n]*")){0,3}(?:\/[^\s;,)']*)?/y, end) : end;
  return source.emit(pathEnd > end ? Kind.Verbatim : Kind.Variable, pathEnd);
}

function scanDollar(source: Source, start: number, next: number): Kind {
  const { dollarQuotes, moneyLiterals } = source.syntax;
  if (next === Char.OpenBrace) return scanTemplate(source, start, '}') || Kind.Unknown;
  if (isDigit(next))
    return moneyLiterals
      ? source.emit(Kind.Number, numberEnd(source, start + 1))
      : source.emit(Kind.Placeholder, source.match(/\$\d+/y, start));
  let end = dollarQuotes ? source.match(/\$[\w\x80-\uffff]*\$/y, start) : 0;
  if (end) return source.emit(Kind.DollarString, closerEnd(source, end, source.text.slice(start, end)));
  if ((end = source.match(/\$\(\w+\)/y, start))) return source.emit(Kind.Template, end);
  end = nameEnd(source, start + 1);
  return source.emit(end > start + 1 ? Kind.Variable : Kind.Unknown, end);
}

function scanColon(source: Source, start: number, next: number): Kind {
  if (next === Char.Colon || next === Char.Equals) return source.emit(Kind.Operator, start + 2);
  if (source.touchesValue(start) || source.code(start - 1) === Char.OpenBracket) return Kind.Operator;
  const end = isLetterOrDigit(next) ? nameEnd(source, start + 1) : source.match(/:(['"])\w+\1/y, start);
  return end ? source.emit(Kind.Placeholder, end) : Kind.Operator;
}

function scanBrace(source: Source, start: number, next: number): Kind {
  const closer =
    next === Char.OpenBrace ? '}}' : next === Char.Percent ? '%}' : next === Char.Hash ? '#}' : '';
  if (closer) return scanTemplate(source, start, closer) || Kind.Open;
  const end = isLetter(next) && source.match(/\{\w+(?:: ?[A-Z][\w()]*)?\}/y, start);
  return end ? source.emit(Kind.Placeholder, end) : Kind.Open;
}

function scanTemplate(source: Source, start: number, closer: string): Kind {
  const searches = (source.templateSearches ??= new Map());
  let search = searches.get(closer);
  if (!search || search[0] < start + 2) {
    // Twice the longest tag, so that one failed search answers for every opener in its first half.
    const index = source.text.slice(start + 2, start + 2 * LONGEST_TEMPLATE + 4).indexOf(closer);
    searches.set(closer, (search = [start + 2 + (index < 0 ? LONGEST_TEMPLATE : index), index >= 0]));
  }
  const [at, found] = search;
  if (found && at - start < LONGEST_TEMPLATE) return source.emit(Kind.Template, at + closer.length);
  source.reach = Math.max(source.reach, start + LONGEST_TEMPLATE + 2);
  return Kind.End;
}
