import { Kind } from '../../sql/kind.js';
import { Joint, Role } from '../../sql/tree/marks.js';
import { FIRST, type Tokens } from '../../sql/tree/tokens.js';
import type { LayoutRule, Settings } from '../options.js';
import { Gap, type Flat } from './flat.js';

/** Marks the breaks that options ask for whatever the width. Returns whether there are such options. */
export function applyOverrides(tokens: Tokens, flat: Flat, { options }: Settings): boolean {
  const { wrapAfter, expressionWidth, breakInsertCommas, rules } = options;
  flat.shifts = rules && new Map();
  if (!(wrapAfter || expressionWidth || breakInsertCommas || rules)) return false;
  for (let at = FIRST; at < tokens.end; at++) {
    if (wrapAfter && tokens.roles[at] === Role.Detached)
      spreadList(tokens, flat, at + 1, tokens.partners[at], wrapAfter);
    if (expressionWidth && isWider(tokens, flat, at, expressionWidth)) flat.gaps[at + 1] |= Gap.Spread;
    if (breakInsertCommas && (tokens.joints[at] === Joint.Target || tokens.joints[at] === Joint.Values))
      spreadRows(tokens, flat, at);
    for (const rule of rules ?? []) applyRule(tokens, flat, at, rule);
  }
  return true;
}

function isWider(tokens: Tokens, flat: Flat, open: number, width: number): boolean {
  const close = tokens.partners[open];
  return (
    tokens.kinds[open] === Kind.Open &&
    close > open + 2 &&
    flat.rights[close - 1] - flat.lefts[open + 1] > width
  );
}

/** Opens up a list that has more than `most` items. */
function spreadList(tokens: Tokens, flat: Flat, from: number, to: number, most: number): void {
  if (tokens.hasMoreItems(from, to, most)) flat.gaps[from] |= Gap.Spread;
}

function spreadRows(tokens: Tokens, flat: Flat, clause: number): void {
  for (
    let at = clause + 1;
    at < tokens.end && tokens.joints[at] > Joint.Clause && tokens.kinds[at] !== Kind.Close;
    at = tokens.next(at)
  ) {
    if (!tokens.isParenthesis(at) || tokens.roles[at - 1] === Role.Call) continue;
    tokens.roles[at] = Role.Columns;
    spreadList(tokens, flat, at + 1, tokens.partners[at], 1);
  }
}

function applyRule(tokens: Tokens, { gaps, shifts }: Flat, at: number, rule: LayoutRule): void {
  const words = rule.token.trim().toUpperCase().split(/\s+/);
  const after = at + words.length;
  if (after > tokens.end || words.some((word, index) => tokens.source(at + index).toUpperCase() !== word))
    return;
  for (const [place, breaks] of [
    [at, rule.breakBefore],
    [after, rule.breakAfter],
  ] as const) {
    if (breaks === false) gaps[place] |= Gap.Joined;
    // A line end inside `a.b`, `f(` or `a:b` could change what they mean.
    else if (breaks && !(gaps[place] & Gap.Joined) && canStartLine(tokens, gaps, place))
      gaps[place] |= Gap.Break;
  }
  if (rule.indent) shifts!.set(rule.breakAfter && !rule.breakBefore ? after : at, rule.indent);
}

function canStartLine({ kinds, roles }: Tokens, gaps: Uint8Array, at: number): boolean {
  const kind = kinds[at];
  return (
    (gaps[at] & Gap.Space) !== 0 ||
    (!(gaps[at] & Gap.Same) && kind !== Kind.End) ||
    kind === Kind.Comma ||
    kind === Kind.Semicolon ||
    kind === Kind.Close ||
    kinds[at - 1] === Kind.Open ||
    roles[at] === Role.Infix
  );
}
