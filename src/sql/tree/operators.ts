import { Kind } from '../kind.js';
import { Slot, type Level } from './level.js';
import { Joint, Role } from './marks.js';
import type { Tokens } from './tokens.js';

/** Decides whether an operator stands between two operands, and how tightly it binds them. */
export function readOperator(tokens: Tokens, at: number, level: Level): void {
  const joint = findBinding(tokens, at, level);
  const isStar = tokens.is(at, '*');
  if (joint !== undefined) {
    tokens.roles[at] = Role.Infix;
    if (joint < tokens.joints[at]) tokens.joints[at] = joint;
    level.computes ||=
      joint === Joint.None || (joint === Joint.Compare && level.verb !== 'CREATE' && level.verb !== 'ALTER');
  } else if (tokens.is(at, '|>')) {
    // The word after a pipe is its clause's keyword.
    tokens.joints[at] = Joint.Clause;
    if (tokens.kinds[at + 1] === Kind.Word) tokens.roles[at + 1] = Role.Keyword;
  }
  level.namesType =
    tokens.is(at, '::') || (!level.isStatement && level.verb === 'STRUCT' && tokens.is(at, ':'));
  level.namesTable = false;
  level.slot = isStar && joint === undefined ? Slot.After : Slot.Name;
}

/** The joint of an operator between two operands; `undefined` for a sign, a star, a cast or a part of a path. */
function findBinding(tokens: Tokens, at: number, level: Level): Joint | undefined {
  const first = tokens.text[tokens.starts[at]];
  const isSingle = tokens.ends[at] - tokens.starts[at] === 1;
  const after = tokens.kinds[at + 1];
  if (at + 1 >= level.to || at === level.from || (after >= Kind.Comma && after !== Kind.Open)) return;
  // Two operators that touch may be one that the dialect's rules do not know.
  if (tokens.kinds[at - 1] === Kind.Operator && tokens.touches(at) && !tokens.is(at - 1, '*')) return;
  if (after === Kind.Operator && tokens.touches(at + 1) && !tokens.is(at + 1, '-') && !tokens.is(at + 1, '+'))
    return;
  if (first === ':') return tokens.is(at, ':=') ? Joint.None : undefined;
  if (first === '=' && tokens.word(at - 1) !== 'OPERATOR')
    return level.clause === Joint.None && level.isStatement && !level.computes ? Joint.None : Joint.Compare;
  if (level.slot !== Slot.After || tokens.is(at, '|>')) return;
  const isTight = tokens.touches(at) && tokens.touches(at + 1);
  if (isTight && (!level.computes || (level.clause === Joint.From && first === '-'))) return;
  switch (first) {
    case '<':
    case '>':
    case '!':
    case '~':
      return isSingle && first === '!' ? undefined : Joint.Compare;
    case '+':
    case '-':
    case '|':
      if (!level.computes && first !== '|') return;
      return first === '-' && !isSingle ? Joint.None : Joint.Add;
    case '%':
      // `emp.id%TYPE`, `c%NOTFOUND`.
      return tokens.touches(at + 1) &&
        after === Kind.Word &&
        /TYPE|FOUND|ROWCOUNT|ISOPEN|BULK_/i.test(tokens.source(at + 1))
        ? undefined
        : Joint.Multiply;
    case '@':
      return isSingle ? undefined : Joint.Compare;
    default:
      return level.computes ? Joint.Multiply : undefined;
  }
}
