import { FIRST, type Tokens } from './tokens.js';

/** A statement, or a query inside one. */
export interface Subquery {
  /** Its source, with `<subquery>` for each query directly inside it and that query's brackets. */
  text: string;
  /** Where its source is, without the brackets. */
  start: number;
  end: number;
  /** The queries that it is inside. */
  depth: number;
}

/** Adds the loaded statement, which spans `start` to `end`, and each query in it after the one that holds it. */
export function collectSubqueries(tokens: Tokens, start: number, end: number, found: Subquery[]): void {
  const visit = (from: number, to: number, query: Subquery): void => {
    found.push(query);
    let copied = query.start;
    for (let at = from; at < to; at++) {
      if (!tokens.opensQuery(at)) continue;
      const close = tokens.partners[at];
      query.text += `${tokens.text.slice(copied, tokens.starts[at])}<subquery>`;
      copied = tokens.ends[close];
      const inner = {
        start: tokens.notes.get(at + 1)?.[0].start ?? tokens.starts[at + 1],
        end: tokens.notes.get(close)?.at(-1)?.end ?? tokens.ends[close - 1],
      };
      visit(at + 1, close, { text: '', ...inner, depth: query.depth + 1 });
      at = close;
    }
    query.text += tokens.text.slice(copied, query.end);
  };
  visit(FIRST, tokens.end, { text: '', start, end, depth: 0 });
}
