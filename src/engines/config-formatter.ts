import type { Formatter, SyntaxNode } from './language.js';
import { Lines } from './lines.js';

/** Writes a tree's text to `lines`, and says whether it ends inside something that is never closed. */
export type Layout = (code: string, root: SyntaxNode, lines: Lines) => boolean;

/** A formatter for a configuration language, which is indented by `usualIndent` unless the options say otherwise. */
export function configFormatter(layout: Layout, usualIndent: string): Formatter {
  return async ({ code, parse }) => {
    const lineBreak = code[code.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
    const lines = new Lines({ indent: usualIndent, lineBreak, finalNewline: true });
    const cutOff = layout(code, await parse(), lines);
    return (code.startsWith('\ufeff') ? '\ufeff' : '') + lines.finish(cutOff);
  };
}
