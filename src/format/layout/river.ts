// The `aligned` and `tabular` styles, which keep keywords in one column and their items in another.
import { Joint } from '../../sql/tree/marks.js';
import { layoutExpression } from './expressions.js';
import { Gap } from './flat.js';
import type { Printer } from './printer.js';
import { findBodyStart, layoutClauseItems } from './queries.js';

const SELECT_WIDTH = 6;
/** Room for `LEFT JOIN` and `RETURNING`. Longer keywords stick out. */
const WIDEST = 9;

/** The width of the keywords' column. */
export function findRiverWidth({ tokens, flat, settings, at }: Printer, end: number): number {
  let width = SELECT_WIDTH;
  for (; settings.style === 'tabular' && at < end; at = tokens.find(at, end, Joint.Clause)) {
    const own = flat.rights[Math.max(tokens.phraseEnds[at] - 1, at)] - flat.lefts[at];
    if (own <= WIDEST && tokens.joints[at] <= Joint.Clause && tokens.joints[at] !== Joint.Combine)
      width = Math.max(width, own);
  }
  return width;
}

export function layoutBesideRiver(printer: Printer, end: number, base: number, width: number): void {
  const { tokens, settings } = printer;
  const joint = tokens.joints[printer.at];
  const isShortJoin =
    joint === Joint.Join &&
    tokens.loosest(printer.at, end) === Joint.On &&
    tokens.find(tokens.find(printer.at, end, Joint.On), end, Joint.And) === end;
  const indent = writeKeyword(printer, findBodyStart(printer, end), end, base, width);
  if (printer.at === end) return;
  if (tokens.loosest(printer.at, end) === Joint.Item)
    return layoutClauseItems(printer, joint, end, indent, Math.max(indent - 2, 0));
  if (isShortJoin && printer.fits(end)) return printer.write(end);
  // With both, each OR starts a line and the ANDs stay with their operands.
  const hasOr = (from: number): boolean =>
    tokens.loosest(from, tokens.find(from, end, Joint.On)) === Joint.Or;
  for (let limit = hasOr(printer.at) ? Joint.Or : Joint.And; ;) {
    const to = tokens.find(printer.at, end, limit);
    layoutExpression(printer, to);
    if (to >= end - 1) return printer.write(end);
    if (tokens.joints[to] === Joint.On) limit = hasOr(to) ? Joint.Or : Joint.And;
    if (settings.trailingLogic && tokens.joints[to] >= Joint.Or) {
      printer.write(to + 1);
      printer.newline(base + width + 1);
    } else {
      printer.newline(base);
      writeKeyword(printer, to + 1, end, base, width);
    }
  }
}

/** Writes a keyword in its column, and returns the column of what follows. */
function writeKeyword(printer: Printer, body: number, end: number, base: number, width: number): number {
  const { flat, settings, at } = printer;
  if (settings.style === 'aligned')
    printer.padTo(base + Math.max(width - flat.rights[at] + flat.lefts[at], 0));
  printer.write(body);
  if (body === end) return base;
  // Items that start far to the right would have no room.
  if (printer.page.column > base + 3 * width + 8) {
    printer.newline(base + width + 1);
    return base + width + 1;
  }
  printer.padTo(base + width + 1);
  const column = printer.align();
  if (flat.gaps[body] & Gap.Spread) printer.newline(column);
  return column;
}
