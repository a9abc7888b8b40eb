import { Kind } from '../../sql/kind.js';
import { Joint, Role } from '../../sql/tree/marks.js';
import { Trait } from '../../sql/tree/vocabulary.js';
import { layoutExpression } from './expressions.js';
import { layoutList } from './lists.js';
import type { Printer } from './printer.js';

/**
 * Writes a statement that is no query, or the part of one before its query. If it does not fit on a line,
 * or is the header of a routine, each option or change gets its own.
 */
export function layoutCommand(printer: Printer, end: number, base: number, isHeader = false): void {
  const { tokens, settings } = printer;
  if (!isHeader && printer.fits(end)) return printer.write(end);
  const from = printer.at;
  const last = end - from > 1 && /^(AS|IS)$/.test(tokens.word(end - 1)) ? end - 1 : end;
  const hasOptions = tokens.find(from, last, Joint.Option) < last;
  let indent = isHeader || definesRoutine(printer, end) ? base : base + settings.step;
  layoutPart(printer, hasOptions ? tokens.find(from, last, Joint.Option) : isHeader ? last : end);
  while (printer.at < last) {
    const { at } = printer;
    const to = tokens.find(at, last, Joint.Option);
    // After a closer that has a line to itself, the rest can follow, and need no indent if it cannot.
    const followsCloser = printer.column <= base + 1 || tokens.kinds[at - 1] === Kind.DollarString;
    if (followsCloser && tokens.joints[at] === Joint.Option) indent = base;
    if (followsCloser && !isHeader && indent === base && printer.fits(end) && tokens.word(at) !== 'RETURNS')
      return printer.write(end);
    if (!(tokens.word(at) === 'USING' && printer.margin > base && printer.fits(to))) printer.newline(indent);
    layoutPart(printer, to);
  }
  const standsAlone =
    hasOptions || (isHeader && tokens.word(last) === 'AS' && settings.dialect.syntax.blocks !== 'plsql');
  if (printer.at < end && standsAlone) printer.newline(base);
  printer.write(end);
}

function definesRoutine({ tokens, at }: Printer, end: number): boolean {
  if (tokens.word(at) !== 'CREATE') return false;
  for (; at < end && tokens.roles[at] === Role.Keyword; at++)
    if (tokens.terms[at].traits & Trait.Routine && tokens.word(at) !== 'TRIGGER') return true;
  return false;
}

/** Variables, assignments and parameters go one to a line under the words that introduce them. */
function layoutPart(printer: Printer, end: number): void {
  const { tokens, at } = printer;
  const second = tokens.find(at, end, Joint.Item);
  if (second >= end || printer.fits(end)) return layoutExpression(printer, end);
  let head = at + 1;
  if (!/^(SET|DECLARE)$/.test(tokens.word(at)))
    while (head < second && tokens.kinds[head] !== Kind.Variable) head = tokens.next(head);
  else while (head < second && tokens.roles[head] === Role.Keyword) head++;
  if (head >= second - 1) return layoutExpression(printer, end);
  const inner = printer.margin + printer.settings.step;
  printer.write(head);
  printer.newline(inner);
  layoutList(printer, end, inner, false);
}
