import type { Node } from 'web-tree-sitter';
import type { Dialect } from '../sql/dialect.js';

/** A range that an annotator found. Marks may nest, and never cross. */
export interface Mark {
  start: number;
  end: number;
  /** What the range is: `keyword`, `table`, `directive`… */
  role: string;
  /** Keys into the language's docs, most specific first. With none that exists, the range has only its role. */
  keys?: readonly string[];
  /** `back` (the default) for a term, `block` for a whole clause, context or section. */
  decoration?: 'back' | 'block';
}

/** What an annotator works with. */
export interface AnnotatorInput {
  code: string;
  /** The language as the caller gave it: its name, an alias, or a SQL dialect. */
  lang: string | Dialect;
  /** Parses `text` (by default the code), lends the tree to `read`, and frees it. */
  parse<Result>(read: (root: Node) => Result, text?: string): Result;
}

export type Annotator = (input: AnnotatorInput) => Mark[];
