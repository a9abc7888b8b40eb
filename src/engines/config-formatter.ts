import type { FormatOptions } from '../format/options.js';
import { check, oneOf } from '../sql/arguments.js';
import type { Formatter, SyntaxNode } from './language.js';
import { Lines, type LineStyle } from './lines.js';

/** Writes a tree's text to `lines`, and says whether it ends inside something that is never closed. */
export type Layout = (code: string, root: SyntaxNode, lines: Lines) => boolean;

/** A formatter for a configuration language, with the indentation that is usual in it. */
export function configFormatter(layout: Layout, usualIndent: string): Formatter {
  return async ({ code, options, parse }) => {
    const lines = new Lines(styleOf(code, options, usualIndent));
    const cutOff = layout(code, await parse(), lines);
    return (code.startsWith('\ufeff') ? '\ufeff' : '') + lines.finish(cutOff);
  };
}

function styleOf(code: string, options: FormatOptions, usualIndent: string): LineStyle {
  const {
    indentWidth,
    useTabs = indentWidth === undefined && usualIndent === '\t',
    lineBreak = code[code.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n',
    finalNewline = code.endsWith('\n'),
  } = options;
  // To nginx and Git, a carriage return alone ends neither a line nor a comment.
  check('lineBreak', lineBreak, oneOf('\n', '\r\n'));
  return { indent: useTabs ? '\t' : ' '.repeat(indentWidth ?? 4), lineBreak, finalNewline };
}
