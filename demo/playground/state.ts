import type { Entries } from './fields.js';

/** All that a link carries. It is in the fragment, which no server sees. */
export interface State {
  tool: string;
  /** A language, or `auto`. */
  lang: string;
  code: string;
  entries: Entries;
}

export function toFragment({ tool, lang, entries, code }: State): string {
  return `#${new URLSearchParams({ tool, lang, ...entries, code })}`;
}

export function fromFragment(fragment: string, defaults: Omit<State, 'entries'>): State {
  const given = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  const { tool, lang, code, ...entries } = { ...defaults, ...given };
  return { tool, lang, code, entries };
}
