import { aBoolean, checkArguments, oneOf, type Checks } from '../sql/arguments.js';
import { classify } from '../sql/classify.js';
import type { Dialect } from '../sql/dialect.js';
import { aDialect, resolveDialect, type DialectOptions } from '../sql/dialects.js';
import { painters, type Painter } from './paint.js';
import { TextBuilder } from './text-builder.js';

export { escapeHtml } from './paint.js';

export interface HighlightOptions extends DialectOptions {
  /** `html` (the default), or `ansi` for a terminal. */
  output?: 'html' | 'ansi';
  /** Put colours in `style` attributes, for pages without the stylesheet. */
  inlineStyles?: boolean;
}

const checks: Checks<HighlightOptions> = {
  dialect: aDialect,
  output: oneOf('html', 'ansi'),
  inlineStyles: aBoolean,
};

/** The text with each token marked up. Runs of uncoloured tokens are escaped as one. */
export function paintSql(sql: string, dialect: Dialect, { before, after, escape }: Painter): string {
  const out = new TextBuilder();
  let done = 0;
  classify(sql, dialect, (kind, start, end) => {
    if (kind === 'whitespace' || kind === 'identifier' || kind === 'punctuation') return;
    const open = before[kind];
    if (!open) return;
    out.add(escape(sql.slice(done, start)) + open + escape(sql.slice(start, end)) + after);
    done = end;
  });
  return out.finish(escape(sql.slice(done)));
}

/** Colours SQL and leaves its white space alone. HTML is escaped, with a `std-KIND` class on each token. */
export function highlight(sql: string, options?: HighlightOptions): string {
  checkArguments(sql, options, checks);
  const painter = options?.output === 'ansi' ? 'ansi' : options?.inlineStyles ? 'inline' : 'html';
  return paintSql(sql, resolveDialect(options?.dialect), painters[painter]);
}
