import type { Dialect, TokenRule } from './dialect.js';
import { Kind, type TokenKind } from './kind.js';
import { Char, isDigit, isLetter, isLetterOrDigit, isSpace, Trait } from './lexer/characters.js';
import { dataEnd, delimiterCommand, goEnd, isCommand, isRunSlash } from './lexer/client.js';
import { dashedNameEnd, isBracketName, isOperatorUse, isTemporaryName } from './lexer/guesses.js';
import {
  blockCommentEnd,
  closerEnd,
  executableCommentEnd,
  nameEnd,
  numberEnd,
  prefixedStringEnd,
  quotedEnd,
  stringEnd,
} from './lexer/literals.js';
import { operatorEnd, PERCENT_PLACEHOLDER, startsDashComment } from './lexer/operators.js';
import { Source } from './lexer/source.js';
import { WordFlag, type Word } from './words.js';

/** What the scanner makes of a token rule's match. */
export const RULE_KINDS: Record<TokenKind, readonly [Kind, WordFlag?]> = {
  whitespace: [Kind.Space],
  comment: [Kind.BlockComment],
  hint: [Kind.Hint],
  keyword: [Kind.Word, WordFlag.Reserved | WordFlag.Keyword],
  function: [Kind.Word, WordFlag.Function],
  type: [Kind.Word, WordFlag.Type],
  identifier: [Kind.QuotedName],
  string: [Kind.String],
  number: [Kind.Number],
  placeholder: [Kind.Placeholder],
  variable: [Kind.Variable],
  template: [Kind.Template],
  operator: [Kind.Operator],
  punctuation: [Kind.Operator],
  command: [Kind.Command],
  data: [Kind.Verbatim],
  unknown: [Kind.Verbatim],
};

/** A statement whose later tokens are read in a way of their own. */
const enum Mode {
  Normal,
  Copy,
  CopyFromStdin,
  /** The rows of a COPY may come next. */
  Data,
  RawArguments,
  Use,
}

/** A template tag longer than this is taken for an unclosed one. */
const LONGEST_TEMPLATE = 16384;

/**
 * The one SQL lexer. `next()` moves to the following token and allocates nothing; the token is the
 * range from `start` to `end`. Any text is accepted, and the tokens cover all of it.
 */
export class Scanner extends Source {
  kind = Kind.End;
  start: number;
  end: number;
  /** What ends a statement in place of `;`, as set by `DELIMITER`; else empty. */
  delimiter = '';
  /** The token rule that made this token, if one did. */
  rule: TokenRule | undefined = undefined;
  /** No code has come since the last statement ended. */
  private atStart = true;
  private mode = Mode.Normal;
  /** Something needs a look at every token: a delimiter, token rules, or a mode. */
  private careful = false;
  /** Where each closer of a template tag is next found, so that unclosed tags cost one search in all. */
  private closers: Map<string, number> | undefined = undefined;

  constructor(text: string, dialect: Dialect, start = 0, end = text.length) {
    super(end < text.length ? text.slice(0, end) : text, dialect);
    this.start = this.end = start;
    this.restart(start, '');
  }

  /** Goes on from an index between two statements. */
  restart(at: number, delimiter: string): void {
    this.end = this.floor = at;
    this.delimiter = delimiter;
    this.atStart = true;
    this.unclosed = false;
    this.closers = undefined;
    this.setMode(Mode.Normal);
  }

  /** The dialect's entry for the current token, which must be a `Word`. */
  word(): Word | undefined {
    if (this.rule === undefined) return this.words.find(this.text, this.start, this.end);
    const text = this.text.slice(this.start, this.end).toUpperCase().replace(/\s+/g, ' ');
    return { text, flags: RULE_KINDS[this.rule.kind][1] ?? 0, term: undefined };
  }

  next(): Kind {
    const start = (this.start = this.end);
    if (start >= this.text.length) return (this.kind = Kind.End);
    return (this.kind = this.careful || this.atStart ? this.scanCarefully(start) : this.scan(start));
  }

  /** Moves to the next token that is not white space or a comment. */
  nextCode(): Kind {
    let kind;
    do kind = this.next();
    while (kind !== Kind.End && kind < Kind.Hint);
    return kind;
  }

  /** Whether the rows of a COPY may follow the current token. */
  expectsData(): boolean {
    return this.mode === Mode.Data;
  }

  /**
   * Passes over words, numbers and punctuation much faster than `next()`, for callers that look only for
   * comments, literals and the ends of statements. With `singleSpaces`, other white space stops it too.
   */
  skim(singleSpaces: boolean): void {
    if (this.careful || this.atStart) return;
    const { text, traits } = this;
    const from = this.end;
    let at = from;
    for (let previous: number = Char.Space; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127 || (traits[code] & Trait.Plain) === 0) break;
      if (singleSpaces && code <= Char.Space && (code !== Char.Space || previous === Char.Space)) break;
      previous = code;
    }
    // Back to where a token is sure to start: the stop may be a quote with a prefix.
    if (this.code(at) !== Char.Semicolon)
      while (at > from && (traits[text.charCodeAt(at - 1)] & Trait.Gap) === 0) at--;
    while (at > from && text.charCodeAt(at - 1) <= Char.Space) at--;
    this.end = at;
  }

  private setMode(mode: Mode): void {
    this.mode = mode;
    this.careful = mode !== Mode.Normal || this.delimiter !== '' || this.dialect.tokenRules.length > 0;
  }

  private emit(kind: Kind, end: number): Kind {
    this.end = end;
    return kind;
  }

  /** Ends a statement with this token. */
  private finish(kind: Kind, end: number, mode = Mode.Normal): Kind {
    this.floor = end;
    this.atStart = true;
    this.setMode(mode);
    return this.emit(kind, end);
  }

  private comment(kind: Kind, end: number): Kind {
    this.floor = end;
    return this.emit(kind, end);
  }

  private scanCarefully(start: number): Kind {
    const { text, delimiter, mode } = this;
    this.rule = undefined;
    if (mode === Mode.Data) {
      const end = dataEnd(this, start);
      this.setMode(Mode.Normal);
      if (end) return this.finish(Kind.Data, end);
    }
    if (delimiter && text.startsWith(delimiter, start))
      return this.finish(Kind.Separator, start + delimiter.length);
    const first = this.atStart;
    const kind =
      this.scanRule(start) || this.scanClientLine(start) || this.scanRawArgument(start) || this.scan(start);
    if (kind <= Kind.Hint || kind === Kind.Semicolon || kind >= Kind.Command) return kind;
    if (delimiter && kind !== Kind.String && kind !== Kind.QuotedName) this.stopAtDelimiter();
    this.atStart = false;
    if (kind === Kind.Word && (first || mode === Mode.Copy)) this.noteWord(first);
    return kind;
  }

  /** `END$$`: the client finds its delimiter even inside a word. */
  private stopAtDelimiter(): void {
    const { delimiter, start } = this;
    const found = this.text.slice(start, this.end + delimiter.length - 1).indexOf(delimiter);
    if (found > 0) this.end = start + found;
  }

  private noteWord(first: boolean): void {
    const word = this.word()?.text;
    if (!first) {
      if (word === 'STDIN') this.setMode(Mode.CopyFromStdin);
    } else if (word === 'COPY' && this.syntax.clients.includes('psql')) this.setMode(Mode.Copy);
    else if (word === 'USE') this.setMode(Mode.Use);
    else if (this.syntax.rawArguments && this.match(RAW_STATEMENT, this.start))
      this.setMode(Mode.RawArguments);
  }

  private scanRule(start: number): Kind {
    for (const rule of this.dialect.tokenRules) {
      const end = this.match(rule.pattern, start);
      if (end <= start) continue;
      this.rule = rule;
      this.reach = Math.max(this.reach, end);
      const [kind] = RULE_KINDS[rule.kind];
      const endsLine = kind === Kind.BlockComment && this.lineEnd(end, end + 1) === end;
      return this.emit(endsLine ? Kind.LineComment : kind, end);
    }
    return Kind.End;
  }

  private scanClientLine(start: number): Kind {
    const code = this.code(start);
    const { clients } = this.syntax;
    if (isSpace(code) || clients.length === 0) return Kind.End;
    const between = this.atStart || this.mode === Mode.Use;
    const setsDelimiter =
      code === Char.Minus
        ? clients.includes('db2') && this.code(start + 2) === Char.Hash
        : (code | 32) === 100 && clients.includes('mysql') && (between || this.delimiter !== '');
    const command = setsDelimiter && this.match(/delimiter|--#/iy, start) && delimiterCommand(this, start);
    if (command && (between || (command[0] === ';' && this.startsLine(start)))) {
      this.delimiter = command[0] === ';' ? '' : command[0];
      return this.finish(Kind.Separator, command[1]);
    }
    if (!this.atStart || (isLetter(code) && !this.match(COMMAND_WORD, start)) || !this.startsLine(start))
      return Kind.End;
    if (clients.includes('sqlplus') && this.match(/rem(?:ark)?(?!\S| *:?=)/iy, start))
      return this.comment(Kind.LineComment, this.lineEnd(start));
    return code !== Char.Minus && isCommand(this, start) ? this.command(start) : Kind.End;
  }

  private command(start: number): Kind {
    const end = this.lineEnd(start);
    const line = this.text.slice(start, end);
    if (!this.atStart && !/^\\(g|watch|crosstabview|;)/i.test(line)) return this.comment(Kind.Command, end);
    return this.finish(Kind.Command, end, /^\\copy\b.*\sstdin\b/i.test(line) ? Mode.Data : Mode.Normal);
  }

  private scanRawArgument(start: number): Kind {
    if (this.mode !== Mode.RawArguments || !isSpace(this.code(start - 1))) return Kind.End;
    const end = this.match(/(?!--|\/\*)[^\s;'"`()]+(?![^\s;])/y, start);
    return end && /[-/:,*]/.test(this.text.slice(start + 1, end)) ? this.emit(Kind.Verbatim, end) : Kind.End;
  }

  private scan(start: number): Kind {
    const { text, traits } = this;
    const code = text.charCodeAt(start);
    const trait = code < 128 ? traits[code] : code === 0xfeff ? Trait.Space : Trait.Letter;
    if (trait & Trait.Letter) {
      const end = nameEnd(this, start + 1);
      const after = end < text.length ? text.charCodeAt(end) : 0;
      const special =
        (after < 128 && traits[after] & Trait.Suffix) || (end === start + 2 && (code | 32) === 103);
      this.end = end;
      return special ? this.scanAfterWord(start, end, after) : Kind.Word;
    }
    if (trait & Trait.Space) {
      let end = start + 1;
      while (end < text.length && isSpace(text.charCodeAt(end))) end++;
      this.end = end;
      return Kind.Space;
    }
    this.end = start + 1;
    if (code === Char.Comma) return Kind.Comma;
    if (code === Char.OpenParen) return Kind.Open;
    if (code === Char.CloseParen) return Kind.Close;
    return isDigit(code) ? this.scanNumber(start) : this.scanSymbol(start, code);
  }

  /** A word that may be the start of something longer, or `GO`. */
  private scanAfterWord(start: number, end: number, after: number): Kind {
    const { syntax } = this;
    const quote = after === Char.Ampersand ? end + 1 : end;
    const mark = this.code(quote);
    let longer = 0;
    if (mark === Char.Quote || mark === Char.DoubleQuote) {
      const isName = mark === Char.DoubleQuote && !syntax.doubleQuotedStrings;
      const mayQuote = !isName || quote > end || this.match(/[rb]{1,2}"/iy, start);
      if (mayQuote && (longer = prefixedStringEnd(this, start, quote)))
        return this.emit(isName && quote > end ? Kind.QuotedName : Kind.String, longer);
    } else if (after === Char.Colon) {
      if ((longer = this.match(/:\/\/[^\s;,)]*/y, end))) return this.emit(Kind.Verbatim, longer);
    } else if (after === Char.OpenBrace) {
      if (this.code(end - 1) === Char.Dollar) this.end--;
    } else if (after === Char.Minus && syntax.dashedNames) {
      this.end = dashedNameEnd(this, start) || end;
    }
    const mayBeGo = end === start + 2 && syntax.clients.includes('sqlcmd') && this.match(/go/iy, start);
    if (
      mayBeGo &&
      (this.startsLine(start) || (this.atStart && syntax.blocks === 'tsql')) &&
      (longer = goEnd(this, start))
    )
      return this.finish(Kind.Separator, longer);
    return Kind.Word;
  }

  /** A number, or a name that starts with digits. */
  private scanNumber(start: number): Kind {
    const end = numberEnd(this, start);
    if (!isLetter(this.code(end))) return this.emit(Kind.Number, end);
    this.end = nameEnd(this, end);
    const suffixed =
      this.match(/0x[\da-f_]+|0[bo][\d_]+/iy, start) || this.match(/[kmgtp]b?|bd|[lsydf]/iy, end);
    return suffixed === this.end ? Kind.Number : Kind.Word;
  }

  private scanSymbol(start: number, code: number): Kind {
    const { syntax } = this;
    const next = this.code(start + 1);
    let end: number;
    switch (code) {
      case Char.Semicolon:
        return this.finish(
          Kind.Semicolon,
          start + 1,
          this.mode === Mode.CopyFromStdin ? Mode.Data : Mode.Normal,
        );
      case Char.Quote:
        return this.emit(Kind.String, stringEnd(this, start, syntax.backslashEscapes));
      case Char.DoubleQuote:
        if (syntax.doubleQuotedStrings)
          return this.emit(Kind.String, stringEnd(this, start, syntax.backslashEscapes));
        return this.emit(Kind.QuotedName, stringEnd(this, start, syntax.backslashEscapes && 'guess'));
      case Char.Backtick:
        if (!syntax.backtickNames) return Kind.Unknown;
        return this.emit(Kind.QuotedName, quotedEnd(this, start, code, syntax.backslashEscapes && 'guess'));
      case Char.Dot:
        return isDigit(next) && !this.touchesValue(start) && this.code(start - 1) !== Char.Dot
          ? this.scanNumber(start)
          : Kind.Dot;
      case Char.OpenBracket:
        return syntax.bracketNames === true || (syntax.bracketNames && isBracketName(this, start))
          ? this.emit(Kind.QuotedName, quotedEnd(this, start, Char.CloseBracket, false))
          : Kind.Open;
      case Char.CloseBracket:
      case Char.CloseBrace:
        return Kind.Close;
      case Char.OpenBrace:
        return this.scanBrace(start, next);
      case Char.Dollar:
        return this.scanDollar(start, next);
      case Char.Colon:
        return this.scanColon(start, next);
      case Char.Backslash:
        if (next === 78) return this.emit(Kind.Verbatim, start + 2); // MySQL's \N
        if (syntax.clients.includes('mysql') && (end = this.match(/\\g(?!\S)/iy, start)))
          return this.finish(Kind.Command, end);
        return syntax.clients.includes('psql') && isLetter(next) ? this.command(start) : Kind.Unknown;
      case Char.Minus:
        if (!startsDashComment(this, start)) break;
        return this.comment(
          this.code(start + 2) === Char.Plus ? Kind.Hint : Kind.LineComment,
          this.lineEnd(start),
        );
      case Char.Slash:
        if (next === Char.Star) return this.scanBlockComment(start);
        if (next !== Char.Slash) {
          if (isRunSlash(this, start)) return this.finish(Kind.Separator, start + 1);
        } else if (syntax.slashComments === true || (syntax.slashComments && !isOperatorUse(this, start, 2)))
          return this.comment(Kind.LineComment, this.lineEnd(start));
        break;
      case Char.Hash:
        return this.scanHash(start, next);
      case Char.At:
        if ((end = this.variableEnd(start)))
          return this.emit(
            this.stageEnd(start, end) ? Kind.Verbatim : Kind.Variable,
            this.stageEnd(start, end) || end,
          );
        break;
      case Char.Question:
        if (
          this.traits[code] & Trait.Operator &&
          this.followsValue(start) &&
          this.match(QUESTION_OPERATOR, start)
        )
          break;
        return this.emit(Kind.Placeholder, this.match(/\?\d*/y, start));
      case Char.Percent:
        if ((end = this.match(PERCENT_PLACEHOLDER, start)) && !this.touchesValue(start))
          return this.emit(Kind.Placeholder, end);
        break;
      case Char.Ampersand:
        if (syntax.blocks === 'plsql' && (end = this.match(/&&?\w+/y, start)))
          return this.emit(Kind.Placeholder, end);
        break;
      default:
        if ((this.traits[code] & Trait.Operator) === 0) return Kind.Unknown;
    }
    return this.emit(Kind.Operator, operatorEnd(this, start));
  }

  /** Whether a name, a literal or a closing bracket ends right at `at`. */
  private touchesValue(at: number): boolean {
    const code = this.code(at - 1);
    return isLetterOrDigit(code) || ')]}\'"`'.includes(String.fromCharCode(code));
  }

  private scanBlockComment(start: number): Kind {
    const executable = this.match(/\/\*M?!/y, start);
    const kind = executable || this.code(start + 2) === Char.Plus ? Kind.Hint : Kind.BlockComment;
    if (executable && this.match(/\d{5}/y, executable))
      return this.comment(kind, executableCommentEnd(this, start));
    return this.comment(kind, blockCommentEnd(this, start, this.syntax.nestedComments));
  }

  private scanHash(start: number, next: number): Kind {
    const { hashComments, customOperators } = this.syntax;
    if (hashComments === 'guess') {
      if (isTemporaryName(this, start))
        return this.emit(Kind.Word, nameEnd(this, start + (next === Char.Hash ? 2 : 1)));
      const isPath = this.match(/#(?:>|-(?!-))/y, start) && this.followsValue(start);
      if (isPath || isOperatorUse(this, start, 1)) return this.emit(Kind.Operator, operatorEnd(this, start));
    }
    if (hashComments) return this.comment(Kind.LineComment, this.lineEnd(start));
    const end = nameEnd(this, start);
    if (end > start + (customOperators ? 1 : 0)) return this.emit(Kind.Word, end);
    return this.emit(Kind.Operator, operatorEnd(this, start));
  }

  /** `@a`, `@@a`, `@'a'`; 0 where the `@` is an operator. */
  private variableEnd(start: number): number {
    const { customOperators, stages } = this.syntax;
    if (stages && this.match(/@[~%]/y, start)) return nameEnd(this, start + 2);
    const at = this.code(start + 1) === Char.At && !customOperators ? start + 2 : start + 1;
    const code = this.code(at);
    if (customOperators && (!isLetter(code) || this.followsValue(start))) return 0;
    const isQuote = code === Char.Quote || code === Char.DoubleQuote || code === Char.Backtick;
    if (isQuote && at === start + 1) return quotedEnd(this, at, code, false);
    const end = nameEnd(this, at);
    return end > at ? end : 0;
  }

  /** Where `@stage/path` ends, given the end of `@stage`; 0 for a variable. */
  private stageEnd(start: number, at: number): number {
    if (!this.syntax.stages) return 0;
    const before = this.wordBefore(start)?.text ?? '';
    // Where `@a/2` may be a division, only the place tells.
    if (this.syntax.hashComments === 'guess' && !/^(FROM|INTO|LIST|REMOVE)$/.test(before)) return 0;
    const end = this.match(/(?:\.(?:[\w$%]+|"[^";\n]*"))*(?:\/[^\s;,)']*)?/y, at);
    return end > at ? end : 0;
  }

  private scanDollar(start: number, next: number): Kind {
    const { dollarQuotes, moneyLiterals } = this.syntax;
    if (next === Char.OpenBrace) return this.scanTemplate(start, '}') || Kind.Unknown;
    if (isDigit(next))
      return moneyLiterals
        ? this.emit(Kind.Number, numberEnd(this, start + 1))
        : this.emit(Kind.Placeholder, this.match(/\$\d+/y, start));
    let end = dollarQuotes ? this.match(/\$[\w\x80-\uffff]*\$/y, start) : 0;
    if (end) return this.emit(Kind.DollarString, closerEnd(this, end, this.text.slice(start, end)));
    if ((end = this.match(/\$\(\w+\)/y, start))) return this.emit(Kind.Template, end);
    end = nameEnd(this, start + 1);
    return this.emit(end > start + 1 ? Kind.Variable : Kind.Unknown, end);
  }

  private scanColon(start: number, next: number): Kind {
    if (next === Char.Colon || next === Char.Equals) return this.emit(Kind.Operator, start + 2);
    if (this.touchesValue(start) || this.code(start - 1) === Char.OpenBracket) return Kind.Operator;
    const end = isLetterOrDigit(next) ? nameEnd(this, start + 1) : this.match(/:(['"])\w+\1/y, start);
    return end ? this.emit(Kind.Placeholder, end) : Kind.Operator;
  }

  private scanBrace(start: number, next: number): Kind {
    const closer =
      next === Char.OpenBrace ? '}}' : next === Char.Percent ? '%}' : next === Char.Hash ? '#}' : '';
    if (closer) return this.scanTemplate(start, closer) || Kind.Open;
    const end = this.match(/\{\w+(?:: ?[A-Z][\w()]*)?\}/y, start);
    return end && isLetter(next) ? this.emit(Kind.Placeholder, end) : Kind.Open;
  }

  private scanTemplate(start: number, closer: string): Kind {
    let at = (this.closers ??= new Map()).get(closer) ?? -1;
    if (at < start + 2) {
      // Twice the longest tag, so that one search answers for every opener in the first half.
      const found = this.text.slice(start + 2, start + 2 * LONGEST_TEMPLATE).indexOf(closer);
      this.closers.set(closer, (at = found < 0 ? start + LONGEST_TEMPLATE - 2 : start + 2 + found));
      if (found < 0) this.closers.set(`!${closer}`, at);
    }
    if (at - start < LONGEST_TEMPLATE && this.closers.get(`!${closer}`) !== at)
      return this.emit(Kind.Template, at + closer.length);
    this.reach = Math.max(this.reach, start + LONGEST_TEMPLATE + 2);
    return Kind.End;
  }
}

const RAW_STATEMENT = /(?:add|list|delete)\s+(?:jar|file|archive)s?\s|(?:re)?set\s+(?!var)|dfs\s/iy;
const COMMAND_WORD = /(?:rem|remark|prompt|spool|whenever|accept|define|undefine|show|set|source)\b/iy;
const QUESTION_OPERATOR =
  /\?(?:[&#|-](?!\|\s*')|\s*(?:['$?(]|(?!(?:and|or|as|from|then|else|end|where|rows?|order|group|limit|offset)\b)[a-z_]))/iy;
