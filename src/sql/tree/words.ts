import { Kind } from '../kind.js';
import { WordFlag } from '../words.js';
import { Slot, type Level } from './level.js';
import { Joint, Role, Trait } from './marks.js';
import type { Tokens } from './tokens.js';
import type { Term } from './vocabulary.js';

/** Whether the word is part of a longer name, or is assigned to. */
export function isQualified(tokens: Tokens, at: number, level: Level): boolean {
  const before = tokens.kinds[at - 1];
  const after = tokens.kinds[at + 1];
  if (before === Kind.Dot || (after === Kind.Dot && tokens.touches(at + 1))) return true;
  if (after === Kind.Operator && (tokens.is(at + 1, ':=') || tokens.is(at + 1, '=>')))
    return !(tokens.flags[at] & (WordFlag.Reserved | WordFlag.Type));
  if ((before === Kind.Template && tokens.touches(at)) || (after === Kind.Template && tokens.touches(at + 1)))
    return true;
  return (
    before === Kind.Operator &&
    at > level.from &&
    tokens.roles[at - 1] !== Role.Infix &&
    tokens.touches(at) &&
    (tokens.is(at - 1, ':') || tokens.is(at - 1, '%'))
  );
}

/** Whether WITH begins common table expressions. */
export function beginsCte(tokens: Tokens, at: number): boolean {
  const as = tokens.isParenthesis(at + 2) ? tokens.next(at + 2) : at + 2;
  return (
    tokens.word(at + 1) === 'RECURSIVE' ||
    (tokens.word(as) === 'AS' &&
      (tokens.isParenthesis(as + 1) ||
        tokens.word(as + 1) === 'MATERIALIZED' ||
        tokens.word(as + 1) === 'NOT') &&
      tokens.word(at + 1) !== 'SCHEMABINDING')
  );
}

/** Whether the item or clause ends before this token. */
function endsItem(tokens: Tokens, at: number, level: Level): boolean {
  const kind = tokens.kinds[at];
  return (
    at >= level.to ||
    kind === Kind.Comma ||
    kind === Kind.Semicolon ||
    (tokens.terms[at].joint <= Joint.Clause && isReserved(tokens, at)) ||
    /^(ON|INNER|CROSS|GROUP|ORDER|LIMIT)$/.test(tokens.word(at)) ||
    (/^(LEFT|RIGHT|FULL)$/.test(tokens.word(at)) && tokens.kinds[at + 1] === Kind.Word)
  );
}

function isReserved(tokens: Tokens, at: number): boolean {
  return (tokens.flags[at] & WordFlag.Reserved) !== 0 || (tokens.terms[at].traits & Trait.Fixed) !== 0;
}

/** Whether the token is a literal, a parameter, or a name that is no reserved word. */
function isAtom(tokens: Tokens, at: number): boolean {
  const kind = tokens.kinds[at];
  return kind === Kind.Word ? !isReserved(tokens, at) : kind >= Kind.QuotedName && kind <= Kind.Verbatim;
}

function isLiteral(tokens: Tokens, at: number): boolean {
  return tokens.kinds[at] === Kind.String || tokens.kinds[at] === Kind.Number;
}

/** The longest phrase that begins at a word, which may be that word alone. Leaves its end in `phraseEnds`. */
export function matchPhrase(tokens: Tokens, at: number, level: Level): Term {
  const { terms } = tokens;
  let found = terms[at];
  tokens.phraseEnds[at] = at + 1;
  if (!found.longer || !canBeginPhrase(tokens, at, level)) return found;
  if (found.text === 'WITH' && tokens.word(at + 1) !== 'RECURSIVE' && beginsCte(tokens, at)) return found;
  let phrase: Term | undefined = found;
  for (let last = at + 1; last < level.to && (phrase = phrase.longer?.get(terms[last])); last++) {
    if (!(phrase.traits & Trait.Whole) || !endsPhrase(tokens, last, phrase, level)) continue;
    found = phrase;
    tokens.phraseEnds[at] = last + 1;
  }
  return found;
}

/** Where a name is expected, most words that begin a phrase are that name: `SELECT start WITH`. */
function canBeginPhrase(tokens: Tokens, at: number, level: Level): boolean {
  const word = tokens.word(at);
  if (word === 'OR') return level.clause === Joint.None && level.verb === 'CREATE' && !level.hasSubject;
  if (word === 'USE') return level.slot !== Slot.Verb;
  if (word === 'USING') return level.clause === Joint.None;
  if (level.slot < Slot.Open || word === 'IF' || isReserved(tokens, at)) return true;
  if (level.slot === Slot.Object || tokens.terms[at].traits & Trait.Unit)
    return tokens.word(at - 1) === 'INTERVAL';
  const isOperand =
    level.clause !== Joint.None && level.clause !== Joint.Matched && tokens.kinds[at - 1] !== Kind.Comma;
  return !isOperand || !/^(ROWS?|RANGE|GROUPS|START|REPLACE|GLOBAL|KEY|INDEX)$/.test(word);
}

/** Rules out a phrase whose last word is really a name or a call: `SET schema = 1`, `a OR replace(…)`. */
function endsPhrase(tokens: Tokens, last: number, phrase: Term, level: Level): boolean {
  const after = tokens.kinds[last + 1];
  if (phrase.traits & Trait.Bracketed) return after === Kind.Open;
  if (phrase.joint === Joint.Matched) return level.target === 'MERGE';
  if (phrase.text === 'TOP') return after === Kind.Open || (after >= Kind.Number && after <= Kind.Template);

  if (after === Kind.Dot) return false;
  if (isReserved(tokens, last)) return true;
  if (after === Kind.Operator) return !tokens.is(last + 1, '=') || (phrase.traits & Trait.Option) !== 0;
  return !(level.hasAliases && tokens.word(last - 1) === 'AS' && endsItem(tokens, last + 1, level));
}

/** The role of a single word that the dialect knows. It is a keyword only where no name could stand. */
export function findRole(tokens: Tokens, at: number, level: Level): Role {
  const flags = tokens.flags[at];
  if (
    tokens.word(at - 1) === 'RETURNS' &&
    level.namesType &&
    !(tokens.terms[at].traits & (Trait.Typed | Trait.Generic))
  )
    return Role.Type;
  if (flags & WordFlag.Type && isType(tokens, at, level)) return Role.Type;
  if (level.definesNames && followsDefinedName(tokens, at, level)) return Role.Type;
  if (tokens.isParenthesis(at + 1) && isCall(tokens, at, level)) return Role.Call;
  if (isReserved(tokens, at)) return isReservedName(tokens, at, level) ? Role.Name : Role.Keyword;
  if (tokens.terms[at].traits & Trait.Bracketed && tokens.kinds[at + 1] === Kind.Open) return Role.Keyword;
  return flags & WordFlag.Keyword && isKeyword(tokens, at, level) ? Role.Keyword : Role.Name;
}

function isType(tokens: Tokens, at: number, level: Level): boolean {
  const { traits, joint, text } = tokens.terms[at];
  const after = tokens.kinds[at + 1];
  if (traits & Trait.Generic && tokens.is(at + 1, '<')) return after === Kind.Open;
  if (traits & (Trait.Object | Trait.Fixed) || (joint !== Joint.None && after !== Kind.Open)) return false;
  if (level.namesType) return true;
  if (level.slot !== Slot.After)
    return after === Kind.String && text !== 'INTERVAL' && level.slot >= Slot.Open;
  // A definition is a name and then its type, and a type may go on: `int unsigned`.
  const before = tokens.roles[at - 1];
  return (
    level.clause === Joint.None &&
    (before === Role.Type || before === Role.Name || tokens.kinds[at - 1] === Kind.Variable) &&
    text !== 'SET'
  );
}

/** A user's type may be called like a keyword: `released year`. */
function followsDefinedName(tokens: Tokens, at: number, level: Level): boolean {
  const isSecond =
    tokens.roles[at - 1] === Role.Name && (at - 1 === level.from || tokens.joints[at - 1] === Joint.Item);
  const isClause =
    tokens.terms[at].traits & (Trait.Soft | Trait.Points) ||
    /^(CONSTANT|CURSOR|EXCEPTION|OUT)$/.test(tokens.word(at));
  return isSecond && !isClause && !isReserved(tokens, at);
}

function isCall(tokens: Tokens, at: number, level: Level): boolean {
  const { traits, text } = tokens.terms[at];
  const { slot } = level;
  if (text === 'VALUES') return !beginsRows(tokens, at, level) && slot >= Slot.Open;

  if (slot === Slot.Verb) return !(traits & Trait.Verb) && !isReserved(tokens, at);
  if (slot < Slot.Open || traits & Trait.Spaced) return false;
  if (traits & Trait.Bracketed) return !isSpecialSyntax(tokens, at);
  if (tokens.flags[at] & WordFlag.Function) return !(text === 'INSERT' && level.clause === Joint.Matched);
  return !isReserved(tokens, at);
}

/** Some databases also have plain functions of these names, and ClickHouse minds their case. */
function isSpecialSyntax(tokens: Tokens, at: number): boolean {
  const word = tokens.word(at);
  if (word === 'EXTRACT') return tokens.word(at + 3) === 'FROM';
  if (word === 'ARRAY') return tokens.word(at + 2) === 'SELECT';
  if (word !== 'ANY' && word !== 'SOME') return true;
  return tokens.kinds[at - 1] === Kind.Operator || tokens.word(at - 1).endsWith('LIKE');
}

function beginsRows(tokens: Tokens, at: number, level: Level): boolean {
  if (at === level.from) return tokens.roles[at - 2] !== Role.Call;
  return (
    /^(THEN|AS|FROM)$/.test(tokens.word(at - 1)) && tokens.isParenthesis(at + 1) && level.verb !== 'CASE'
  );
}

/** Many databases take a reserved word as a label after AS, and some as a column. */
function isReservedName(tokens: Tokens, at: number, level: Level): boolean {
  if (level.slot < Slot.Open || level.clause === Joint.None) return false;
  const { traits, text } = tokens.terms[at];
  if (tokens.word(at - 1) === 'AS')
    return level.hasAliases && !(traits & Trait.Verb) && endsItem(tokens, at + 1, level);
  if (text === 'TABLE')
    return level.clause >= Joint.From && level.clause <= Joint.Join && !tokens.isParenthesis(at + 1);
  if (traits & (Trait.Value | Trait.Fixed) || text === 'DEFAULT' || text === 'ALL') return false;
  return tokens.kinds[at + 1] === Kind.Comma || tokens.is(at + 1, '=');
}

function isKeyword(tokens: Tokens, at: number, level: Level): boolean {
  const { traits, joint } = tokens.terms[at];
  const after = tokens.kinds[at + 1];
  if (level.inPrivileges) return true;

  switch (level.slot) {
    case Slot.Verb:
      return after !== Kind.Operator && after !== Kind.Open
        ? true
        : (traits & Trait.Verb) !== 0 && !tokens.is(at + 1, '=');
    case Slot.Keyword:
      return !isSubject(tokens, at, level);
    case Slot.After:
      if (!level.hasAliases) return true;
      if (traits & Trait.Unit)
        return tokens.word(at - 2) === 'INTERVAL' || tokens.word(at - 3) === 'INTERVAL';
      if (traits & Trait.Infix || joint <= Joint.Clause) return !endsItem(tokens, at + 1, level);
      return isLiteral(tokens, at + 1);
    default:
      return introducesName(tokens, at, level);
  }
}

/** Whether the word names an object of a kind that the vocabulary lacks: `CREATE NOTEBOOK data AS`. */
function isSubject(tokens: Tokens, at: number, level: Level): boolean {
  if (level.hasSubject || !level.isStatement || at < level.from + 2 || tokens.terms[at].traits) return false;
  const isLast =
    endsItem(tokens, at + 1, level) || tokens.isParenthesis(at + 1) || tokens.word(at + 1) === 'AS';
  return isLast && (level.verb === 'CREATE' || level.verb === 'DROP');
}

/** Whether a word that stands where a name could is a keyword, as in `ON SCHEMA s` or `INTERVAL '1' DAY`. */
function introducesName(tokens: Tokens, at: number, level: Level): boolean {
  const { traits, joint } = tokens.terms[at];
  const next = tokens.terms[at + 1];
  if (traits & Trait.Prefix)
    return isAtom(tokens, at + 1)
      ? !(tokens.flags[at + 1] & WordFlag.Type && at === level.from)
      : tokens.isParenthesis(at + 1) || next.text === 'IF';
  if (joint === Joint.Values) return beginsRows(tokens, at, level) && !endsItem(tokens, at + 1, level);
  if (level.verb === 'FOREACH') return tokens.word(at) === 'ARRAY';
  if (traits & Trait.Unit) return level.verb === 'EXTRACT' && next.text === 'FROM';
  if (level.clause !== Joint.None) return level.clause === Joint.Matched && joint === Joint.Target;
  if (level.slot !== Slot.Open) return tokens.word(at) === 'OFF' && level.verb !== 'CASE';
  if (traits & Trait.Action && level.verb === 'ALTER' && tokens.kinds[at - 1] === Kind.Comma)
    return tokens.kinds[at + 1] === Kind.Word || tokens.kinds[at + 1] === Kind.QuotedName;
  if (traits & Trait.Verb && next.text === 'INTO') return true;
  if (isLiteral(tokens, at + 1)) return level.isStatement || joint === Joint.Part;
  if (at === level.from && joint <= Joint.Target) return isAtom(tokens, at + 1) && next.text === '';
  if (!(traits & (Trait.Object | Trait.Modifier))) return false;
  if (traits & Trait.Spaced && tokens.isParenthesis(at + 1)) return !level.namesTable;
  if (next.text === 'IF') return true;
  if (!isAtom(tokens, at + 1) || next.traits & (Trait.Option | Trait.Action | Trait.Value)) return false;
  if (!level.isStatement && !/^(OUT|INOUT|NOCOPY|NESTED)$/.test(tokens.word(at))) {
    const isIndex =
      tokens.isParenthesis(at + 2) || /^(USING|VALUES|CLUSTERED|NONCLUSTERED)$/.test(tokens.word(at + 2));
    return isIndex && (traits & Trait.Spaced) !== 0 && !(tokens.flags[at + 1] & WordFlag.Type);
  }
  return !(tokens.flags[at + 1] & WordFlag.Type) || (tokens.flags[at + 2] & WordFlag.Type) !== 0;
}
