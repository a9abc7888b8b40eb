// What the annotator and the formatter both read from the nginx grammar's tree.
import { checkLimit } from '../../sql/limits.js';
import type { SyntaxNode } from '../language.js';

export const isText = ({ type }: SyntaxNode) => type === 'word' || type === 'string';

/** The `block` or `lua_block` of a directive that has one. */
export function bodyOf(directive: SyntaxNode): SyntaxNode | undefined {
  return directive.children.find(({ field }) => field === 'body');
}

/** Throws a `LimitError` for blocks nested too deeply to be walked by recursion. */
export function checkNesting(root: SyntaxNode): void {
  let depth = 0;
  for (let level = [root]; level.length; checkLimit('nesting', level.length && ++depth))
    level = level.flatMap(({ children }) =>
      children.flatMap((child) => (child.type.endsWith('block') ? child : (bodyOf(child) ?? []))),
    );
}

/**
 * Splits a directive's name and arguments where a semicolon seems to be missing: before a bare name that
 * starts a line, is indented no more than the directive, and has arguments of its own. nginx would read
 * one directive, and most likely refuse it.
 */
export function splitAtMissingSemicolons(code: string, texts: SyntaxNode[]): SyntaxNode[][] {
  const runs = [[texts[0]]];
  let indent: number | undefined;
  for (let index = 1; index < texts.length; index++) {
    const node = texts[index];
    const own = indentOf(code, node);
    const next = texts[index + 1];
    const startsDirective =
      own >= 0 &&
      runs.at(-1)!.length > 1 &&
      own <= (indent ??= indentOf(code, texts[0])) &&
      /^[a-z][a-z\d_]+$/.test(code.slice(node.start, node.end)) &&
      (next ? indentOf(code, next) < 0 : bodyOf(node.parent!));
    if (startsDirective) runs.push([node]);
    else runs.at(-1)!.push(node);
  }
  return runs;
}

/** The number of blanks before a node that starts its line, and -1 for any other. */
export function indentOf(code: string, { start }: SyntaxNode): number {
  let at = start;
  while (code[at - 1] === ' ' || code[at - 1] === '\t') at--;
  return at === 0 || code[at - 1] === '\n' ? start - at : -1;
}
