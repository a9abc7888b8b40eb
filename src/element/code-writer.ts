import type { Highlight } from '../engines/language.js';
import { add } from './dom.js';

/** Text in a long snippet is cut into pieces of about this length, which are laid out only when in view. */
const pieceLength = 8000;

/**
 * Writes a snippet into the DOM from start to end, as text nodes in spans. The text that it makes is
 * exactly the snippet: line numbers are empty spans.
 */
export class CodeWriter {
  readonly fragment = new DocumentFragment();
  /** Where text goes next. Set it to a span from `open` and back to nest. */
  parent: ParentNode = this.fragment;
  #top: ParentNode = this.fragment;
  #position = 0;
  #token = 0;
  #line = 0;
  #atLineStart = true;
  #pieceStart = 0;
  #pieceLine = 0;

  constructor(
    readonly code: string,
    readonly highlights: readonly Highlight[],
    readonly numbered: boolean,
  ) {}

  /** The highlight that holds the next character, or else the first one after it. */
  peek(): Highlight | undefined {
    while (this.highlights[this.#token]?.end <= this.#position) this.#token++;
    return this.highlights[this.#token];
  }

  /** Appends a span with these parts. */
  open(parts: string): HTMLElement {
    this.#startLine();
    return add(this.parent, 'span', { part: parts });
  }

  /** Writes up to `end`, giving each highlight that `wraps` accepts its own span. */
  write(end: number, wraps: (highlight: Highlight) => boolean = () => true): void {
    while (this.#position < end) {
      const next = this.peek();
      if (!next || next.start > this.#position) {
        this.#writeText(Math.min(end, next?.start ?? end));
        continue;
      }
      const span = next.kind !== 'whitespace' && wraps(next) && this.open(next.kind);
      const outer = this.parent;
      if (span) this.parent = span;
      this.#writeText(Math.min(end, next.end));
      if (span) this.parent = outer;
    }
  }

  #writeText(end: number): void {
    const text = this.code.slice(this.#position, end);
    const byLine = this.numbered || this.code.length > pieceLength;
    for (const line of byLine ? text.split(/(?<=\n)/) : [text]) {
      this.#startLine();
      this.parent.append(line);
      this.#position += line.length;
      this.#atLineStart = line.endsWith('\n');
    }
  }

  #startLine(): void {
    if (!this.#atLineStart) return;
    this.#atLineStart = false;
    if (this.parent === this.#top && this.#position > this.#pieceStart + pieceLength) this.#startPiece();
    this.#line++;
    if (this.numbered) add(this.parent, 'span', { part: 'line-number', 'data-line': `${this.#line}` });
  }

  #startPiece(): void {
    if (this.#top instanceof HTMLElement)
      this.#top.style.setProperty('--_rows', `${this.#line - this.#pieceLine}`);
    this.parent = this.#top = add(this.fragment, 'span', { class: 'piece' });
    this.#pieceStart = this.#position;
    this.#pieceLine = this.#line;
  }
}
